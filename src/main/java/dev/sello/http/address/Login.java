package dev.sello.http.address;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;

/** A user's name and password, as HTTP Basic sends them. */
public record Login(String username, String password) {
    public String headerValue() {
        return "Basic " + Base64.getEncoder().encodeToString((username + ":" + password).getBytes(UTF_8));
    }

    @Override
    public String toString() {
        return "Login";
    }
}
