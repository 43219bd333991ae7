package dev.sello.auth;

import dev.sello.request.Auth;
import dev.sello.request.AuthField;
import java.util.List;
import java.util.function.UnaryOperator;

/** No credentials, said aloud: unlike a request without an auth table, it takes none from its folders. */
public record NoAuth() implements AuthKind {
    public static final Auth AUTH = Auth.blank(new NoAuth());

    @Override
    public String table() {
        return "auth";
    }

    @Override
    public String type() {
        return "none";
    }

    @Override
    public String title() {
        return "None";
    }

    @Override
    public List<AuthField> fields() {
        return List.of();
    }

    @Override
    public Auth forExport(Auth auth, UnaryOperator<String> variable) {
        return Auth.NONE;
    }
}
