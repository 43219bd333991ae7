package dev.sello.auth.oauth;

import dev.sello.request.AuthField;
import java.util.stream.Stream;

/** How a token is obtained. */
public enum Grant {
    CLIENT_CREDENTIALS("client-credentials", "Client credentials"),
    AUTHORIZATION_CODE("authorization-code", "Authorization code with PKCE"),
    PASSWORD("password", "Password"),
    DEVICE_CODE("device-code", "Device code");
    private final String key;
    private final String label;

    Grant(String key, String label) {
        this.key = key;
        this.label = label;
    }

    public AuthField.Choice choice() {
        return new AuthField.Choice(key, label);
    }

    public static Grant of(String key) {
        return Stream.of(values())
                .filter(grant -> grant.key.equals(key))
                .findFirst()
                .orElse(CLIENT_CREDENTIALS);
    }
}
