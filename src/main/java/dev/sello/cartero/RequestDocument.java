package dev.sello.cartero;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.request.Scripts;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A request, or a folder's settings, with the file text it came from, which a save edits rather than replaces. */
public record RequestDocument(Request request, TextFile source, List<Problem> warnings) {
    public static final String EXTENSION = ".cartero";
    public static final String FOLDER_FILE = "sello.toml";
    public static final int MAX_MEBIBYTES = 32;

    public static RequestDocument read(Path file) {
        TextFile text = TextFile.read(file, MAX_MEBIBYTES);
        return isFolderFile(file) ? parseFolder(text, Place.of(file)) : parse(text, Place.of(file));
    }

    public static RequestDocument parseFolder(TextFile source, Place place) {
        return new RequestReader(source, place).readFolder();
    }

    /** Folder settings that have never been a file. */
    public static RequestDocument ofFolder(Request settings) {
        return new RequestDocument(Request.of("GET", ""), TextFile.of("version = 1\n"), List.of()).with(settings);
    }

    public static boolean isFolderFile(Path file) {
        return String.valueOf(file.getFileName()).equalsIgnoreCase(FOLDER_FILE);
    }

    public static RequestDocument parse(TextFile source, Place place) {
        return new RequestReader(source, place).read();
    }

    /** A document that has never been a file. */
    public static RequestDocument of(Request request) {
        return new RequestDocument(request, TextFile.of(RequestWriter.create(request)), List.of());
    }

    /** This document with only the lines changed that the new request needs. */
    public RequestDocument with(Request edited) {
        if (edited.equals(request)) {
            return this;
        }
        return new RequestDocument(edited, source.withText(RequestWriter.edit(source, request, edited)), List.of());
    }

    public void save(Path file) {
        byte[] bytes = source.bytes();
        if (bytes.length > MAX_MEBIBYTES << 20) {
            throw new Failure(
                    Kind.FILE,
                    Place.of(file),
                    "The request is larger than the limit of " + MAX_MEBIBYTES + " MiB.",
                    "Move the body into a file of its own and choose the File body type.");
        }
        AtomicFile.write(file, bytes);
    }

    /** Where a text first stands outside a comment line, so that an error can point at it. */
    public Place locate(Place file, Pattern text) {
        Iterator<String> lines = source.text().lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next();
            Matcher match = text.matcher(line);
            if (!line.stripLeading().startsWith("#") && match.find()) {
                return file.at(number, match.start() + 1);
            }
        }
        return file;
    }

    public static boolean isRequestFile(Path file) {
        return String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT).endsWith(EXTENSION);
    }

    /** The file's name without the extension. */
    public static String nameOf(Path file) {
        String name = String.valueOf(file.getFileName());
        return isRequestFile(file) ? name.substring(0, name.length() - EXTENSION.length()) : name;
    }

    /** Where a position in one of its scripts is in the file. Line 0 means the script as a whole. */
    public Place locate(Place file, Scripts.Phase phase, int line, int column) {
        return TomlStrings.locate(source.text(), file, List.of(ScriptsCodec.TABLE, phase.key()), line, column);
    }

    /** Where a position in its GraphQL query is in the file. */
    public Place locateInQuery(Place file, int line, int column) {
        return TomlStrings.locate(source.text(), file, List.of(GraphQlCodec.TABLE, "query"), line, column);
    }
}
