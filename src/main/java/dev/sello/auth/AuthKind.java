package dev.sello.auth;

import dev.sello.http.Challenges;
import dev.sello.http.message.Prepared;
import dev.sello.http.message.SentHeader;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Auth;
import dev.sello.request.AuthDeclaration;
import java.io.IOException;
import java.util.List;
import java.util.function.UnaryOperator;

/** A kind of credentials: the fields that it declares, and how it signs a request. A new one goes into {@link AuthKinds}. */
public interface AuthKind extends AuthDeclaration {
    /** The headers that follow from the settings alone. They are also previewed, and put into exported code. */
    default List<SentHeader> headers(Auth auth) {
        return List.of();
    }

    /** For a kind that needs more than {@link #headers}. It may block, and ends with {@link Signing#with}. */
    default Prepared sign(Signing signing) throws IOException {
        return signing.with(headers(signing.auth()));
    }

    /** For a kind that waits for the server to ask. */
    default Challenges challenges(Signing signing) {
        return Challenges.UNANSWERED;
    }

    /** Called after a 401. */
    default void refused(Signing signing) {}

    /** Whether it keeps tokens that the user may want forgotten. */
    default boolean keepsTokens() {
        return false;
    }

    /** What exported code uses instead. The function gives a reference to an environment variable. */
    default Auth forExport(Auth auth, UnaryOperator<String> variable) {
        if (headers(auth).isEmpty()) {
            throw new Failure(
                    Kind.USAGE,
                    "Exported code cannot sign a request with " + title() + ".",
                    "Export it with another auth kind, or none.");
        }
        return auth;
    }
}
