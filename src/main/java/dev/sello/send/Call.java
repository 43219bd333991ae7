package dev.sello.send;

import dev.sello.http.Cancellation;
import dev.sello.request.Request;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;

/** One send: the request, what surrounds it, and the means to stop it. */
public record Call(RequestSource source, RequestContext context, SendSettings settings, Cancellation cancellation) {
    public Request request() {
        return source.request();
    }

    @Override
    public String toString() {
        return "Call";
    }
}
