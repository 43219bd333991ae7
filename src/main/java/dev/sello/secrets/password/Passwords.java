package dev.sello.secrets.password;

import java.util.Optional;
import java.util.function.Function;

/** Obtains a password that opens something. It blocks, so it is never called on the FX thread. */
public interface Passwords {
    /**
     * Tries passwords until one opens the thing, and throws a failure if none does.
     *
     * @param what names the thing for the user, as in "the key client.pem"
     * @param attempt opens it, or is empty for a wrong password
     */
    <T> T unlock(String what, Function<String, Optional<T>> attempt);

    /** A new password, never empty. Whoever types it does so twice. */
    String create(String what);
}
