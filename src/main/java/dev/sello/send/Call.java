package dev.sello.send;

import dev.sello.http.Cancellation;
import dev.sello.request.Request;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;

/**
 * One send: the request, what surrounds it, and the means to stop it.
 *
 * @param request the source's request as the steps so far have left it
 */
public record Call(
        RequestSource source,
        Request request,
        RequestContext context,
        SendSettings settings,
        Cancellation cancellation) {
    public Call(RequestSource source, RequestContext context, SendSettings settings, Cancellation cancellation) {
        this(source, source.request(), context, settings, cancellation);
    }

    Call with(Request changed) {
        return new Call(source, changed, context, settings, cancellation);
    }

    @Override
    public String toString() {
        return "Call";
    }
}
