package dev.sello.content.format;

import dev.sello.content.Syntax;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Optional;

/** Indents JSON and XML as a stream. Only white space changes: no token, order or repeated key does. */
public final class Formatting {
    public static final int MAX_DEPTH = 1000;

    /** Why formatting stopped, and at which byte. */
    public record Stop(Reason reason, long offset) {
        public String describe(Syntax syntax) {
            return switch (reason) {
                case INVALID -> "Not valid " + syntax + " at byte " + (offset + 1);
                case UNFINISHED -> "The " + syntax + " ends early";
                case TOO_DEEP -> "Nested deeper than the limit of 1,000 levels";
            };
        }
    }

    /** The ways in which a text cannot be formatted. */
    public enum Reason {
        INVALID,
        UNFINISHED,
        TOO_DEEP
    }

    private Formatting() {}

    /** Formats as far as it can. With {@code copyRest}, what follows a stop goes out as it came. */
    public static Optional<Stop> format(Syntax syntax, int indent, InputStream in, OutputStream out, boolean copyRest)
            throws IOException {
        Pipe pipe = new Pipe(in, out);
        if (syntax != Syntax.PLAIN && pipe.peek() == 0xef) {
            for (int i = 0; i < 3 && pipe.peek() >= 0x80; i++) {
                pipe.copy(); // a byte-order mark
            }
        }
        Optional<Reason> reason =
                switch (syntax) {
                    case JSON -> new JsonFormatter(pipe, indent).run();
                    case XML -> new XmlFormatter(pipe, indent).run();
                    case PLAIN, HTTP, DIFF, JAVASCRIPT, GRAPHQL, CONSOLE -> Optional.empty();
                };
        Optional<Stop> stop = reason.map(why -> new Stop(why, pipe.consumed()));
        if (copyRest || stop.isEmpty()) {
            pipe.copyRest();
        }
        pipe.flush();
        return stop;
    }
}
