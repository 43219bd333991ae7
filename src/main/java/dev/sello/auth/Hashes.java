package dev.sello.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.http.Cancellation;
import dev.sello.http.message.Payload;
import dev.sello.problem.Failure;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Hashes in lower-case hexadecimal, as signatures write them. */
final class Hashes {
    private Hashes() {}

    static MessageDigest start(String algorithm) {
        try {
            return MessageDigest.getInstance(algorithm);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    static String hex(String algorithm, String text) {
        return HexFormat.of().formatHex(start(algorithm).digest(text.getBytes(UTF_8)));
    }

    /** Files are streamed, so their size does not matter. */
    static String sha256(Payload payload, Cancellation cancellation) throws IOException {
        MessageDigest digest = start("SHA-256");
        for (Payload.Piece piece : payload.pieces()) {
            if (piece instanceof Payload.Text text) {
                digest.update(text.wire().getBytes(UTF_8));
            } else if (piece instanceof Payload.Upload upload) {
                add(upload.file(), digest, cancellation);
            }
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(Path file, MessageDigest digest, Cancellation cancellation) throws IOException {
        byte[] block = new byte[64 * 1024];
        try (InputStream in = Files.newInputStream(file)) {
            for (int read = in.read(block); read >= 0; read = in.read(block)) {
                cancellation.reason().ifPresent(reason -> {
                    throw new Failure(reason);
                });
                digest.update(block, 0, read);
            }
        }
    }
}
