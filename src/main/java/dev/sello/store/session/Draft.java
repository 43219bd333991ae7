package dev.sello.store.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.text.TextFile;
import java.nio.file.Path;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/**
 * Unsaved edits.
 *
 * @param base a digest of the file text that was edited, to notice a change made while Sello was closed
 */
public record Draft(String id, @Nullable Path file, String base, RequestDocument document) {
    public static String digest(TextFile source) {
        CRC32C checksum = new CRC32C();
        checksum.update(source.text().getBytes(UTF_8));
        return source.text().length() + "-" + Long.toHexString(checksum.getValue());
    }
}
