package dev.sello.secrets.envcrypt;

import java.security.GeneralSecurityException;
import java.security.SecureRandom;
import java.util.Arrays;
import java.util.Optional;
import javax.crypto.AEADBadTagException;
import javax.crypto.Cipher;
import javax.crypto.spec.GCMParameterSpec;
import javax.crypto.spec.SecretKeySpec;

/** AES-256-GCM, laid out as nonce (12 bytes), ciphertext and tag (16). */
public final class Gcm {
    public static final int KEY_BYTES = 32;

    private static final int NONCE = 12;
    static final int OVERHEAD = NONCE + 16;

    private static final SecureRandom RANDOM = new SecureRandom();

    private Gcm() {}

    public static byte[] random(int length) {
        byte[] bytes = new byte[length];
        RANDOM.nextBytes(bytes);
        return bytes;
    }

    public static byte[] seal(byte[] key, byte[] plain, byte[] context) {
        byte[] sealed = Arrays.copyOf(random(NONCE), plain.length + OVERHEAD);
        try {
            cipher(Cipher.ENCRYPT_MODE, key, sealed, context).doFinal(plain, 0, plain.length, sealed, NONCE);
            return sealed;
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty if the key or the context is another, or the bytes were altered. */
    public static Optional<byte[]> open(byte[] key, byte[] sealed, byte[] context) {
        if (sealed.length < OVERHEAD) {
            return Optional.empty();
        }
        try {
            return Optional.of(
                    cipher(Cipher.DECRYPT_MODE, key, sealed, context).doFinal(sealed, NONCE, sealed.length - NONCE));
        } catch (AEADBadTagException e) {
            return Optional.empty();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    private static Cipher cipher(int mode, byte[] key, byte[] nonceFirst, byte[] context)
            throws GeneralSecurityException {
        Cipher cipher = Cipher.getInstance("AES/GCM/NoPadding");
        cipher.init(mode, new SecretKeySpec(key, "AES"), new GCMParameterSpec(128, nonceFirst, 0, NONCE));
        cipher.updateAAD(context);
        return cipher;
    }
}
