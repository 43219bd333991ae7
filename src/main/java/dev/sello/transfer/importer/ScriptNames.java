package dev.sello.transfer.importer;

import dev.sello.cartero.RequestDocument;
import dev.sello.request.Request;
import dev.sello.request.Scripts;
import dev.sello.transfer.batch.Batch;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Keeps a request's old name only where a script could not otherwise find it or tell it. */
final class ScriptNames {
    private static final Pattern FINDS = Pattern.compile("setNextRequest|runRequest");
    private static final Pattern TELLS =
            Pattern.compile("requestName|getName\\s*\\(|\\breq(uest)?\\.name\\b|execution\\.location");

    private final Map<Batch.Folder, Request> settings;
    private final Map<String, Long> alike;
    private final boolean searched;

    ScriptNames(List<Batch.Item> items, Map<Batch.Folder, Request> settings) {
        this.settings = settings;
        alike = items.stream().collect(Collectors.groupingBy(item -> letters(item.name()), Collectors.counting()));
        searched = Stream.concat(items.stream().map(Batch.Item::request), settings.values().stream())
                .anyMatch(request -> uses(request, FINDS));
    }

    Scripts of(Batch.Item item, Path file) {
        Scripts own = item.request().scripts();
        String fileName = RequestDocument.nameOf(file);
        String wanted = letters(item.name());
        boolean lost = searched
                && (wanted.isEmpty()
                        || alike.getOrDefault(wanted, 0L) > 1
                        || !letters(fileName.replaceFirst("^[0-9]+-", "")).equals(wanted));
        boolean named = own.name().isEmpty() && !fileName.equals(item.name()) && (lost || tellsItsName(item));
        return named ? new Scripts(own.api(), own.before(), own.after(), item.name()) : own;
    }

    private boolean tellsItsName(Batch.Item item) {
        for (Batch.Folder folder = item.folder(); folder != null; folder = folder.parent) {
            Request outer = settings.get(folder);
            if (outer != null && uses(outer, TELLS)) {
                return true;
            }
        }
        return uses(item.request(), TELLS);
    }

    private static boolean uses(Request request, Pattern call) {
        return call.matcher(request.scripts().before()).find()
                || call.matcher(request.scripts().after()).find();
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]+", "");
    }
}
