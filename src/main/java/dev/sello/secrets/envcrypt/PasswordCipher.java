package dev.sello.secrets.envcrypt;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Optional;
import java.util.concurrent.atomic.LongAdder;
import javax.crypto.BadPaddingException;
import javax.crypto.Cipher;
import javax.crypto.SecretKeyFactory;
import javax.crypto.spec.IvParameterSpec;
import javax.crypto.spec.PBEKeySpec;
import javax.crypto.spec.SecretKeySpec;

/**
 * The {@code ENC(...)} form, as {@code openssl enc -aes-256-cbc -pbkdf2 -iter 100000} makes it. Its plain text is a raw
 * right-hand side. Each call is one slow key derivation.
 */
final class PasswordCipher {
    private static final byte[] MAGIC = "Salted__".getBytes(US_ASCII);
    private static final int BLOCK = 16;
    private static final int ITERATIONS = 100_000;

    private final LongAdder derivations = new LongAdder();

    String encrypt(String password, String plain) {
        byte[] salt = Gcm.random(BLOCK - MAGIC.length);
        try {
            byte[] encrypted = cipher(Cipher.ENCRYPT_MODE, password, salt).doFinal(plain.getBytes(UTF_8));
            byte[] all = ByteBuffer.allocate(BLOCK + encrypted.length)
                    .put(MAGIC)
                    .put(salt)
                    .put(encrypted)
                    .array();
            return Form.PASSWORD.prefix() + Base64.getEncoder().encodeToString(all) + ")";
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The form has no authentication, so valid padding and valid UTF-8 are all that tell a right password. */
    Optional<String> decrypt(String password, String stored) {
        byte[] all = payload(stored).orElse(null);
        if (all == null || password.isEmpty()) {
            return Optional.empty();
        }
        try {
            byte[] plain = cipher(Cipher.DECRYPT_MODE, password, Arrays.copyOfRange(all, MAGIC.length, BLOCK))
                    .doFinal(all, BLOCK, all.length - BLOCK);
            return Optional.of(UTF_8.newDecoder().decode(ByteBuffer.wrap(plain)).toString());
        } catch (BadPaddingException | CharacterCodingException wrong) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    static Optional<byte[]> payload(String stored) {
        return Optional.of(stored)
                .filter(text -> text.endsWith(")"))
                .flatMap(text ->
                        KeyCipher.base64(text.substring(Form.PASSWORD.prefix().length(), text.length() - 1)))
                .filter(bytes -> bytes.length >= 2 * BLOCK
                        && bytes.length % BLOCK == 0
                        && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length));
    }

    long derivations() {
        return derivations.sum();
    }

    private Cipher cipher(int mode, String password, byte[] salt) throws GeneralSecurityException {
        derivations.increment();
        byte[] keyAndIv = SecretKeyFactory.getInstance("PBKDF2WithHmacSHA256")
                .generateSecret(new PBEKeySpec(password.toCharArray(), salt, ITERATIONS, (Gcm.KEY_BYTES + BLOCK) * 8))
                .getEncoded();
        Cipher cipher = Cipher.getInstance("AES/CBC/PKCS5Padding");
        cipher.init(
                mode,
                new SecretKeySpec(keyAndIv, 0, Gcm.KEY_BYTES, "AES"),
                new IvParameterSpec(keyAndIv, Gcm.KEY_BYTES, BLOCK));
        return cipher;
    }
}
