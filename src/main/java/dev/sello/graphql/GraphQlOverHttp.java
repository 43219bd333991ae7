package dev.sello.graphql;

import dev.sello.request.Body;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.request.Resolved;
import dev.sello.request.SecretNames;
import java.util.function.UnaryOperator;

/** Turns a request with a GraphQL body into the plain one that is sent. Any other request stays as it is. */
public final class GraphQlOverHttp {
    private GraphQlOverHttp() {}

    /** Credentials that are typed into the shown form are hidden first, since encoding would disguise them. */
    public static Resolved plain(Resolved request) {
        if (!(request.shown().body() instanceof Body.GraphQl shown)) {
            return request;
        }
        Body hidden = new Body.GraphQl(
                SecretNames.hideInGraphQl(shown.query()), SecretNames.hideInText(shown.variables()), shown.operation());
        return new Resolved(
                plain(request.wire()),
                plain(request.shown().withBody(hidden), text -> Placeholder.mapText(text, Percent::component)),
                request.redactor());
    }

    public static Request plain(Request request) {
        return plain(request, Percent::component);
    }

    private static Request plain(Request request, UnaryOperator<String> encode) {
        if (!(request.body() instanceof Body.GraphQl body)) {
            return request;
        }
        if (!usesParameters(request)) {
            return request.withBody(new Body.Raw(Body.Format.JSON, GraphQlJson.text(body)));
        }
        String url = request.url().strip().replaceFirst("(?s)#.*", "");
        String parameters = "query=" + encode.apply(body.query())
                + (body.variables().isBlank()
                        ? ""
                        : "&variables=" + encode.apply(body.variables().strip()))
                + (body.operation().isBlank()
                        ? ""
                        : "&operationName=" + encode.apply(body.operation().strip()));
        String separator =
                !url.contains("?") ? "?" : url.indexOf('?') == url.length() - 1 || url.endsWith("&") ? "" : "&";
        return request.withUrl(url + separator + parameters).withBody(Body.NONE);
    }

    /** Whether a GraphQL body would travel in the URL. */
    public static boolean usesParameters(Request request) {
        return request.method().equals("GET");
    }
}
