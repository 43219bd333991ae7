package dev.sello.secrets.envcrypt;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Base64;
import java.util.Optional;

/** The {@code encrypted:} form. Its plain text is the final value. */
final class KeyCipher {
    private static final byte[] NO_CONTEXT = {};

    private KeyCipher() {}

    static String encrypt(byte[] key, String value) {
        return Form.KEY_FILE.prefix()
                + Base64.getEncoder().encodeToString(Gcm.seal(key, value.getBytes(UTF_8), NO_CONTEXT));
    }

    static Optional<String> decrypt(byte[] key, String stored) {
        return payload(stored)
                .flatMap(bytes -> Gcm.open(key, bytes, NO_CONTEXT))
                .map(plain -> new String(plain, UTF_8));
    }

    static Optional<byte[]> payload(String stored) {
        return base64(stored.substring(Form.KEY_FILE.prefix().length())).filter(bytes -> bytes.length >= Gcm.OVERHEAD);
    }

    static Optional<byte[]> base64(String text) {
        try {
            return Optional.of(Base64.getDecoder().decode(text));
        } catch (IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
