package dev.sello.platform.text;

import dev.sello.platform.files.FileErrors;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** The decoded content of a text file, with what is needed to write the same bytes again. */
public record TextFile(String text, Encoding encoding) {
    public static TextFile of(String text) {
        return new TextFile(text, Encoding.UTF8);
    }

    public static TextFile read(Path file, int maxMebibytes) {
        if (Files.isDirectory(file)) {
            throw new Failure(Kind.FILE, Place.of(file), "This is a folder, not a file.", "Name a file in it.");
        }
        try (InputStream in = Files.newInputStream(file)) {
            requireWithin(Files.size(file), Place.of(file), maxMebibytes);
            return read(in, Place.of(file), maxMebibytes);
        } catch (IOException e) {
            throw FileErrors.reading(file, e);
        }
    }

    public static TextFile read(InputStream in, Place place, int maxMebibytes) throws IOException {
        byte[] bytes = in.readNBytes((maxMebibytes << 20) + 1);
        requireWithin(bytes.length, place, maxMebibytes);
        return decode(bytes, place);
    }

    private static void requireWithin(long size, Place place, int maxMebibytes) {
        if (size > (long) maxMebibytes << 20) {
            throw new Failure(
                    Kind.FILE,
                    place,
                    "The file is larger than the limit of " + maxMebibytes + " MiB.",
                    "Check that it is the right file.");
        }
    }

    public static TextFile decode(byte[] bytes, Place place) {
        Encoding announced = Encoding.announcedBy(bytes);
        return decodeAs(announced, bytes)
                .or(() -> announced == Encoding.UTF8 ? decodeAs(Encoding.WINDOWS_1252, bytes) : Optional.empty())
                .orElseThrow(() -> new Failure(
                        Kind.FILE,
                        place,
                        "The file is not valid text in the encoding that its first bytes announce.",
                        "Save it again as UTF-8."));
    }

    private static Optional<TextFile> decodeAs(Encoding encoding, byte[] bytes) {
        try {
            return Optional.of(new TextFile(encoding.decode(bytes), encoding));
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    public TextFile withText(String newText) {
        return new TextFile(newText, encoding);
    }

    public byte[] bytes() {
        return encoding.encode(text);
    }

    /** The line end that the file uses, for lines added to it. */
    public String lineEnd() {
        int newline = text.indexOf('\n');
        return newline > 0 && text.charAt(newline - 1) == '\r' ? "\r\n" : "\n";
    }

    /** A warning at the first guessed character, if the encoding was a guess. */
    public Optional<Problem> encodingWarning(Place place) {
        if (encoding != Encoding.WINDOWS_1252) {
            return Optional.empty();
        }
        int line = 1;
        int lineStart = 0;
        int index = 0;
        for (; index < text.length() && text.charAt(index) < 0x80; index++) {
            if (text.charAt(index) == '\n') {
                line++;
                lineStart = index + 1;
            }
        }
        return Optional.of(new Problem(
                Kind.FILE,
                place.at(line, index - lineStart + 1),
                "The file is not UTF-8, so it was read as windows-1252.",
                "Save it as UTF-8 to be sure."));
    }

    /** A warning if {@link #bytes} cannot keep the encoding. */
    public Optional<Problem> reencodingWarning(Place place) {
        return !encoding.holds(text)
                ? Optional.of(new Problem(
                        Kind.FILE,
                        place,
                        "The file is written as UTF-8, since windows-1252 cannot hold a new value.",
                        "Check that other programs read it as UTF-8."))
                : Optional.empty();
    }

    @Override
    public String toString() {
        return "TextFile[" + text.length() + " characters, " + encoding + "]";
    }
}
