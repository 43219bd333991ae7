package dev.sello.ui.request;

import dev.sello.collection.FolderIndex;
import dev.sello.problem.Failure;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.variables.Variable;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;

/** Tells whether the request in a form opens a WebSocket, also where a variable supplies the scheme. */
public final class UrlScheme {
    private static final int ENOUGH = 200;
    private static final int DEEPEST = 8;

    private UrlScheme() {}

    public static boolean isWebSocket(RequestForm form) {
        String start = form.get().url();
        for (int depth = 0; depth < DEEPEST; depth++) {
            start = start.substring(0, Math.min(start.length(), ENOUGH)).stripLeading();
            Placeholder first = Placeholder.in(start).stream()
                    .findFirst()
                    .filter(found -> found.start() < "wss:".length())
                    .orElse(null);
            if (first == null) {
                return Request.of("GET", start).isWebSocket();
            }
            // Reading a locked value could ask for a password.
            Variable variable = form.scope()
                    .getValue()
                    .find(first.name())
                    .filter(found -> !found.locked())
                    .orElse(null);
            if (variable == null) {
                break;
            }
            try {
                start = start.substring(0, first.start()) + variable.value().get() + start.substring(first.end());
            } catch (Failure reportedBySending) {
                break;
            }
        }
        return form.get().isWebSocket();
    }

    /** Calls the listener now, and whenever the answer changes. */
    public static void watch(RequestForm form, Consumer<Boolean> listener) {
        BooleanProperty webSocket = new SimpleBooleanProperty();
        form.scope().subscribe(scope -> webSocket.set(isWebSocket(form)));
        form.request().subscribe((before, now) -> webSocket.set(isWebSocket(form)));
        webSocket.subscribe(listener);
    }

    /** Calls the listener with the method, or the word that takes its place. */
    public static void watchMethod(RequestForm form, Consumer<String> listener) {
        Runnable tell = () -> listener.accept(
                isWebSocket(form) ? FolderIndex.WEB_SOCKET : form.get().method());
        watch(form, webSocket -> tell.run());
        form.watch(Request::method, method -> tell.run());
    }
}
