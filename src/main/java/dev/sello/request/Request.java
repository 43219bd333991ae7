package dev.sello.request;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A request as the user wrote it, placeholders included. */
public record Request(
        String method, Target target, List<Field> headers, List<Field> variables, Auth auth, Body body, Checks checks) {
    /** The methods that Cartero knows. */
    public static final List<String> COMMON_METHODS =
            List.of("GET", "POST", "PUT", "PATCH", "DELETE", "OPTIONS", "HEAD", "TRACE");

    private static final Pattern TOKEN = Pattern.compile("[!#$%&'*+.^_`|~0-9A-Za-z-]+");

    public Request {
        method = method.toUpperCase(Locale.ROOT);
        headers = List.copyOf(headers);
        variables = List.copyOf(variables);
    }

    public Request(String method, Target target, List<Field> headers, List<Field> variables, Auth auth, Body body) {
        this(method, target, headers, variables, auth, body, Checks.NONE);
    }

    public static Request of(String method, String url) {
        return new Request(method, Target.of(url), List.of(), List.of(), Auth.NONE, Body.NONE);
    }

    /** Whether HTTP allows the text as a method or a header name. */
    public static boolean isToken(String text) {
        return TOKEN.matcher(text).matches();
    }

    public String url() {
        return target.url();
    }

    public Request withMethod(String newMethod) {
        return new Request(newMethod, target, headers, variables, auth, body, checks);
    }

    public Request withTarget(Target newTarget) {
        return new Request(method, newTarget, headers, variables, auth, body, checks);
    }

    public Request withUrl(String newUrl) {
        return withTarget(target.withUrl(newUrl));
    }

    public Request withHeaders(List<Field> newHeaders) {
        return new Request(method, target, newHeaders, variables, auth, body, checks);
    }

    public Request withVariables(List<Field> newVariables) {
        return new Request(method, target, headers, newVariables, auth, body, checks);
    }

    public Request withAuth(Auth newAuth) {
        return new Request(method, target, headers, variables, newAuth, body, checks);
    }

    public Request withBody(Body newBody) {
        return new Request(method, target, headers, variables, auth, newBody, checks);
    }

    public Request withChecks(Checks newChecks) {
        return new Request(method, target, headers, variables, auth, body, newChecks);
    }
}
