package dev.sello.testing;

import dev.sello.secrets.password.Passwords;
import java.util.Optional;
import java.util.function.Function;

/** Answers every question with one password. */
public record FixedPassword(String password) implements Passwords {
    @Override
    public <T> T unlock(String what, Function<String, Optional<T>> attempt) {
        return attempt.apply(password).orElseThrow();
    }

    @Override
    public String create(String what) {
        return password;
    }
}
