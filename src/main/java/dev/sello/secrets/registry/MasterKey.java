package dev.sello.secrets.registry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.envcrypt.Gcm;
import java.nio.ByteBuffer;
import java.text.Normalizer;
import java.util.Arrays;
import org.bouncycastle.crypto.generators.Argon2BytesGenerator;
import org.bouncycastle.crypto.params.Argon2Parameters;

/** Wraps the data key under an Argon2id key from the master password. The result holds its own parameters. */
final class MasterKey {
    private static final int MEMORY_KIB = 65_536;
    private static final int PASSES = 3;
    private static final int SALT = 16;
    private static final int HEADER = 2 * Integer.BYTES + SALT;

    private MasterKey() {}

    static byte[] wrap(byte[] dataKey, String password) {
        if (password.isEmpty()) {
            throw new Failure(Kind.USAGE, "The password is empty.", "Nothing was changed.");
        }
        byte[] header = ByteBuffer.allocate(HEADER)
                .putInt(MEMORY_KIB)
                .putInt(PASSES)
                .put(Gcm.random(SALT))
                .array();
        byte[] sealed = Gcm.seal(derive(password, header), dataKey, header);
        return ByteBuffer.allocate(HEADER + sealed.length)
                .put(header)
                .put(sealed)
                .array();
    }

    static byte[] unwrap(byte[] wrapped, String password) {
        byte[] header = Arrays.copyOf(wrapped, HEADER);
        return Gcm.open(
                        derive(password, header),
                        Arrays.copyOfRange(wrapped, Math.min(HEADER, wrapped.length), wrapped.length),
                        header)
                .orElseThrow(() ->
                        new Failure(Kind.PASSWORD, "Wrong password for the secrets registry.", "Nothing was changed."));
    }

    private static byte[] derive(String password, byte[] header) {
        ByteBuffer fields = ByteBuffer.wrap(header);
        int memory = fields.getInt();
        int passes = fields.getInt();
        if (memory < 8 || memory > 16 * MEMORY_KIB || passes < 1 || passes > 64) {
            throw new Failure(Kind.DAMAGED, "The registry's key is damaged.", "Restore a backup.");
        }
        Argon2BytesGenerator generator = new Argon2BytesGenerator();
        generator.init(new Argon2Parameters.Builder(Argon2Parameters.ARGON2_id)
                .withMemoryAsKB(memory)
                .withIterations(passes)
                .withParallelism(1)
                .withSalt(Arrays.copyOfRange(header, fields.position(), HEADER))
                .build());
        byte[] key = new byte[Gcm.KEY_BYTES];
        // The same password can be typed as composed or decomposed characters.
        generator.generateBytes(
                Normalizer.normalize(password, Normalizer.Form.NFC).getBytes(UTF_8), key);
        return key;
    }
}
