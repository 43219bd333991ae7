package dev.sello.send;

import dev.sello.http.Cancellation;
import dev.sello.request.Request;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import java.nio.file.Path;
import java.util.List;

/**
 * One send: the request, what surrounds it, and the means to stop it.
 *
 * @param waiting the requests that need this one, outermost first
 * @param request the source's request as the steps so far have left it
 */
public record Call(
        RequestSource source,
        Request request,
        RequestContext context,
        SendSettings settings,
        Cancellation cancellation,
        List<Path> waiting,
        Steering steering) {
    public Call(RequestSource source, RequestContext context, SendSettings settings, Cancellation cancellation) {
        this(source, source.request(), context, settings, cancellation, List.of(), new Steering());
    }

    Call with(Request changed) {
        return new Call(source, changed, context, settings, cancellation, waiting, steering);
    }

    Call stoppedBy(Cancellation other) {
        return new Call(source, request, context, settings, other, waiting, steering);
    }

    /** The settings with the request's options in force. */
    SendSettings settingsInForce() {
        return settings.under(request.options());
    }

    @Override
    public String toString() {
        return "Call";
    }
}
