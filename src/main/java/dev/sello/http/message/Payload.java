package dev.sello.http.message;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.FileNotFoundException;
import java.net.http.HttpRequest;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A request body as pieces that are streamed in order, and again for a redirect. */
public record Payload(List<Piece> pieces) {
    public static final Payload EMPTY = new Payload(List.of());

    /** One piece of a body. */
    public sealed interface Piece {
        long length();
    }

    /** Text, sent as UTF-8; the second form has its secrets hidden. */
    public record Text(String wire, String shown) implements Piece {
        @Override
        public long length() {
            return wire.getBytes(UTF_8).length;
        }

        @Override
        public String toString() {
            return shown;
        }
    }

    /** A file's content. */
    public record Upload(Path file, String shownPath, long length) implements Piece {
        @Override
        public String toString() {
            return "<" + length + " bytes from " + shownPath + ">";
        }
    }

    public long length() {
        return pieces.stream().mapToLong(Piece::length).sum();
    }

    /** The body for the user to read, with a note in place of each file. */
    public String describe(boolean reveal) {
        return pieces.stream()
                .map(piece -> reveal && piece instanceof Text text ? text.wire() : piece.toString())
                .collect(joining());
    }

    public HttpRequest.BodyPublisher publisher(boolean chunked) {
        List<HttpRequest.BodyPublisher> publishers = new ArrayList<>();
        for (Piece piece : pieces) {
            if (piece instanceof Text text) {
                publishers.add(HttpRequest.BodyPublishers.ofString(text.wire()));
            } else if (piece instanceof Upload upload) {
                try {
                    publishers.add(HttpRequest.BodyPublishers.ofFile(upload.file()));
                } catch (FileNotFoundException e) {
                    throw Uploads.missing(upload.shownPath());
                }
            }
        }
        HttpRequest.BodyPublisher whole =
                HttpRequest.BodyPublishers.concat(publishers.toArray(HttpRequest.BodyPublisher[]::new));
        return chunked ? HttpRequest.BodyPublishers.fromPublisher(whole) : whole;
    }
}
