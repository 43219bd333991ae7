package dev.sello.transfer.openapi;

import dev.sello.auth.NoAuth;
import dev.sello.cartero.OperationNote;
import dev.sello.cartero.OperationNote.Given;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * An operation as a request. It has its own auth, and its own base URL only if that is not the document's.
 *
 * @param tag its first, or empty
 * @param parameters the rows of each, as a request that lacks it gains them
 */
public record ApiOperation(
        String path, String id, String name, String tag, Request request, Map<Given, List<Field>> parameters) {
    public static final String BASE = "baseUrl";
    static final Pattern PATH_PARAMETER = Pattern.compile("\\{([^{}]+)}");

    public OperationNote note() {
        return new OperationNote(request.method(), path, id, parameters.keySet(), false);
    }

    /** The request for a folder that gives it that auth. */
    public Request under(Auth shared) {
        return request.withAuth(
                request.auth().equals(shared) ? Auth.NONE : request.auth().isNone() ? NoAuth.AUTH : request.auth());
    }

    /** The URL, without parameters, for a path as the document spells it. */
    public static String urlOf(String path) {
        return Placeholder.of(BASE)
                + PATH_PARAMETER.matcher(path).replaceAll(found -> Placeholder.of(Batch.variableName(found.group(1))));
    }
}
