package dev.sello.transfer.importer;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.RequestFiles;
import dev.sello.transfer.batch.Documents;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names what joins an imported folder later, so that it comes after what is there. */
public final class LaterNames {
    private static final Pattern NUMBER = Pattern.compile("([0-9]{1,9})-.*");

    private final Map<Path, Integer> lastNumbers = new HashMap<>();

    public Path request(Path folder, String name) {
        return next(folder, Layout.safe(name, "request") + RequestDocument.EXTENSION);
    }

    /** The folder of that name, whatever its number, or else a new one. */
    public Path folder(Path parent, String name) {
        String safe = Layout.safe(name, "folder");
        return RequestFiles.list(parent).stream()
                .filter(RequestFiles.Entry::folder)
                .map(RequestFiles.Entry::path)
                .filter(folder -> Documents.name(folder).matches("(?iu)([0-9]+-)?" + Pattern.quote(safe)))
                .findFirst()
                .orElseGet(() -> next(parent, safe));
    }

    private Path next(Path folder, String name) {
        int number = lastNumbers.computeIfAbsent(folder, LaterNames::lastNumber) + 1;
        lastNumbers.put(folder, number);
        return folder.resolve(String.format(Locale.ROOT, "%02d-%s", number, name));
    }

    private static int lastNumber(Path folder) {
        return !Files.isDirectory(folder)
                ? 0
                : RequestFiles.list(folder).stream()
                        .map(entry -> NUMBER.matcher(Documents.name(entry.path())))
                        .filter(Matcher::matches)
                        .mapToInt(found -> Integer.parseInt(found.group(1)))
                        .max()
                        .orElse(0);
    }
}
