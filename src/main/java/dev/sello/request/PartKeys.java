package dev.sello.request;

import java.util.function.UnaryOperator;

/**
 * What a multipart row may say beyond its name and value. An empty text means the default.
 *
 * @param position its place among the text and file parts, from 1; 0 for where it stands
 */
public record PartKeys(String contentType, String filename, long position) {
    public static final PartKeys NONE = new PartKeys("", "", 0);

    public PartKeys at(long newPosition) {
        return new PartKeys(contentType, filename, newPosition);
    }

    public PartKeys mapTexts(UnaryOperator<String> change) {
        return new PartKeys(
                contentType.isEmpty() ? "" : change.apply(contentType),
                filename.isEmpty() ? "" : change.apply(filename),
                position);
    }
}
