package dev.sello.secrets.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.envcrypt.Gcm;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Seals a field to its row, so that a value which is altered or moved does not open. Without a key it only marks it. */
final class Seal {
    static final Seal PLAIN = new Seal(new byte[0]);

    private static final byte MARK_PLAIN = 0;
    private static final byte MARK_SEALED = 1;

    private final byte[] key;

    Seal(byte[] key) {
        this.key = key;
    }

    byte[] close(String text, String... row) {
        byte[] body = key.length == 0 ? text.getBytes(UTF_8) : Gcm.seal(key, text.getBytes(UTF_8), context(row));
        return ByteBuffer.allocate(1 + body.length).put(mark()).put(body).array();
    }

    /** The row starts with the secret's name. */
    String open(byte @Nullable [] stored, String... row) {
        return Optional.ofNullable(stored)
                .filter(bytes -> bytes.length > 0 && bytes[0] == mark())
                .map(bytes -> Arrays.copyOfRange(bytes, 1, bytes.length))
                .flatMap(body -> key.length == 0 ? Optional.of(body) : Gcm.open(key, body, context(row)))
                .map(plain -> new String(plain, UTF_8))
                .orElseThrow(() -> new Failure(
                        Kind.DAMAGED,
                        "The " + row[1] + " of " + row[0] + " was altered outside Sello, so it is refused.",
                        "Set it again, or restore a backup."));
    }

    private byte mark() {
        return key.length == 0 ? MARK_PLAIN : MARK_SEALED;
    }

    private static byte[] context(String... row) {
        return String.join("\0", row).getBytes(UTF_8);
    }
}
