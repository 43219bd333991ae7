package dev.sello.ui.window;

import dev.sello.graphql.Schema;
import dev.sello.http.Cancellation;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.send.Call;
import dev.sello.send.RequestSource;
import dev.sello.send.SchemaCall;
import dev.sello.send.context.ContextSources;
import dev.sello.send.context.SendSettings;
import dev.sello.ui.document.Document;
import dev.sello.ui.graphql.SchemaSource;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.scripts.AskingPolicy;
import dev.sello.ui.scripts.ScriptTrust;
import dev.sello.ui.services.Services;
import dev.sello.variables.Variable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;

/** One tab's way to the schemas that the window keeps in memory. */
final class TabSchema implements SchemaSource {
    /** The URL has the values of its plain variables filled in. */
    record Endpoint(
            String url, String environment, @Nullable Path project) {
        @Override
        public String toString() {
            return "Endpoint";
        }
    }

    private final Document document;
    private final SendStarter starter;
    private final ScriptTrust trust;
    private final Services services;
    private final ObjectProperty<Map<Endpoint, Schema>> known;
    private final ObjectProperty<Optional<Schema>> schema = new SimpleObjectProperty<>(Optional.empty());
    private final BooleanProperty busy = new SimpleBooleanProperty();
    private Cancellation current = new Cancellation();

    TabSchema(
            Document document,
            ObjectProperty<Map<Endpoint, Schema>> known,
            SendStarter starter,
            ScriptTrust trust,
            Services services) {
        this.document = document;
        this.known = known;
        this.starter = starter;
        this.trust = trust;
        this.services = services;
        document.lifetime().watch(known, all -> look());
        document.form().watch(Request::url, url -> look());
        document.form().scope().subscribe(this::look);
        document.lifetime().onEnd(this::cancel);
    }

    private void look() {
        schema.set(Optional.ofNullable(known.get().get(endpoint())));
    }

    private Endpoint endpoint() {
        RequestForm form = document.form();
        String url = form.get().url();
        for (Placeholder placeholder : Placeholder.in(url)) {
            // A made-up value differs each time, and a secret may ask for a password.
            Optional<Variable> plain = form.scope()
                    .getValue()
                    .find(placeholder.name())
                    .filter(found ->
                            !found.secret() && !found.locked() && !found.name().startsWith("$"));
            url = plain.isEmpty()
                    ? url
                    : url.replace(
                            Placeholder.of(placeholder.name()),
                            plain.get().value().get());
        }
        ContextSources sources = form.context().get().sources();
        return new Endpoint(url, sources.environment(), Placeholder.in(url).isEmpty() ? null : sources.project());
    }

    @Override
    public ObservableValue<Optional<Schema>> schema() {
        return schema;
    }

    @Override
    public ObservableValue<Boolean> busy() {
        return busy;
    }

    @Override
    public void fetch() {
        starter.withExamples(document.form().folder(), () -> {
            RequestSource source = document.source();
            SendSettings options = starter.options();
            load(cancellation -> SchemaCall.fetch(
                    services.sender(),
                    new Call(
                            source,
                            services.contexts().load(source.folder(), source.file(), options),
                            options.withScripts(
                                    new AskingPolicy(trust, source.folder(), options, cancellation, services)),
                            cancellation)));
        });
    }

    @Override
    public void loadFile() {
        services.picker()
                .file("Choose a schema file", document.form().folder().orElse(null))
                .ifPresent(file -> load(cancellation -> Schema.fromFile(file)));
    }

    @Override
    public void cancel() {
        current.cancel();
        current = new Cancellation();
        busy.set(false);
    }

    private interface Loading {
        Schema run(Cancellation cancellation) throws IOException;
    }

    private void load(Loading loading) {
        cancel();
        Cancellation mine = current;
        Endpoint endpoint = endpoint();
        busy.set(true);
        services.background()
                .run(
                        () -> loading.run(mine),
                        loaded -> {
                            if (mine.equals(current)) {
                                Map<Endpoint, Schema> all = new HashMap<>(known.get());
                                all.put(endpoint, loaded);
                                known.set(all);
                                busy.set(false);
                            }
                        },
                        problem -> {
                            if (mine.equals(current)) {
                                busy.set(false);
                                services.toasts().problem(problem);
                            }
                        });
    }
}
