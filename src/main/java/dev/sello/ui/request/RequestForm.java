package dev.sello.ui.request;

import dev.sello.cartero.RequestDocument;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.send.context.RequestContext;
import dev.sello.ui.fields.FormScope;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;

/** The request being edited, and the variables around it. Every editor reads and changes this. */
public final class RequestForm {
    private final ObjectProperty<Request> request;
    private final ObjectProperty<RequestContext> context = new SimpleObjectProperty<>(RequestContext.NONE);
    private final ObjectProperty<Scope> scope = new SimpleObjectProperty<>(Scopes.EMPTY);
    private final Supplier<Optional<Path>> folder;
    private Optional<Path> file = Optional.empty();

    public RequestForm(Request initial, Supplier<Optional<Path>> folder) {
        this.request = new SimpleObjectProperty<>(initial);
        this.folder = folder;
        request.subscribe((before, now) -> {
            if (!before.variables().equals(now.variables())) {
                updateScope();
            }
        });
        context.subscribe(changed -> updateScope());
    }

    private void updateScope() {
        scope.set(new FormScope(context.get().scopeFor(request.get()), scope, this::define));
    }

    private void define(Field variable) {
        edit(now -> now.withVariables(
                Stream.concat(now.variables().stream(), Stream.of(variable)).toList()));
    }

    public ObservableValue<Request> request() {
        return request;
    }

    public Request get() {
        return request.get();
    }

    public void edit(UnaryOperator<Request> change) {
        request.set(change.apply(request.get()));
    }

    /** Calls the listener now, and whenever that part of the request changes. */
    public <T> void watch(Function<Request, T> part, Consumer<T> listener) {
        request.map(part).subscribe(listener);
    }

    public ObjectProperty<RequestContext> context() {
        return context;
    }

    public ObservableValue<Scope> scope() {
        return scope;
    }

    /** The folder of the request's file or, until it has one, the folder that it belongs to. */
    public Optional<Path> folder() {
        return folder.get();
    }

    public Optional<Path> file() {
        return file;
    }

    public void setFile(Optional<Path> newFile) {
        file = newFile;
    }

    /** Whether a folder's settings are edited, and not a request. */
    public boolean isFolder() {
        return file.filter(RequestDocument::isFolderFile).isPresent();
    }
}
