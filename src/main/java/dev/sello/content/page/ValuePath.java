package dev.sello.content.page;

import dev.sello.content.Job;
import dev.sello.content.Syntax;
import dev.sello.content.XmlLocation;
import dev.sello.content.jsonpath.JsonTarget;
import dev.sello.platform.bytes.Bytes;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/** The JSONPath or XPath of what a caret is on. */
public final class ValuePath {
    private ValuePath() {}

    /** Empty if there is no value there, or once the job is cancelled. */
    public static Optional<String> at(Bytes text, Syntax syntax, long caret, Job job) {
        Bytes stoppable = new Bytes() {
            @Override
            public long size() {
                return text.size();
            }

            @Override
            public int read(long position, byte[] into, int offset, int length) {
                job.advance(position, text.size());
                return text.read(position, into, offset, length);
            }
        };
        try {
            // A caret at the end of a line means that line's value, not the next one.
            String around = new String(stoppable.slice(Math.max(0, caret - 1), 2), StandardCharsets.ISO_8859_1);
            long position = caret > 0 && around.matches("[,>][\\r\\n]?") ? caret - 1 : caret;
            return syntax == Syntax.XML
                    ? XmlLocation.at(stoppable, position).map(XmlLocation::path)
                    : JsonTarget.at(stoppable, position).map(JsonTarget::path);
        } catch (CancellationException overtaken) {
            return Optional.empty();
        }
    }
}
