package dev.sello.collection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.sello.cartero.RequestDocument;
import dev.sello.platform.files.FileStamp;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What is in a folder of requests. The tree comes first and cheaply; what each file holds is filled in afterwards. */
public final class FolderIndex {
    /** Stands where other requests show their method. */
    public static final String WEB_SOCKET = "WS";

    private static final int SEARCHED_BYTES = 16 * 1024;
    /** Some file systems keep times to two seconds, so a change within that long may leave a stamp as it was. */
    private static final Duration SETTLING = Duration.ofSeconds(3);

    private static final Pattern METHOD = Pattern.compile("(?m)^method\\s*=\\s*[\"']([A-Za-z]+)");
    private static final Pattern URL = Pattern.compile("(?m)^url\\s*=\\s*[\"']([^\"'?#\\n]*)");

    private final Path root;
    private final Map<Path, Facts> facts = new ConcurrentHashMap<>();
    private Map<Path, Listing> listings = Map.of();
    private volatile List<Item> items = List.of();
    private volatile Set<Path> withSettings = Set.of();

    /** One folder's own content. It holds for as long as the folder's stamp does, if that had settled. */
    private record Listing(FileStamp stamp, boolean settled, List<Item> children, boolean bare, boolean hasSettings) {}

    /** A folder or a request, in the order of the tree. The search name is its relative path in lower case. */
    public record Item(Path path, boolean folder, int depth, String name, String searchName) {}

    /**
     * What a file holds.
     *
     * @param address its URL without query or credentials
     * @param parsed false while only its text has been looked at
     */
    public record Facts(
            FileStamp stamp,
            String method,
            String address,
            String searchAddress,
            String searchText,
            boolean parsed,
            Optional<Problem> problem) {
        @Override
        public String toString() {
            return method;
        }
    }

    public FolderIndex(Path root) {
        this.root = root;
    }

    public Path root() {
        return root;
    }

    public List<Item> items() {
        return items;
    }

    public Optional<Facts> facts(Path file) {
        return Optional.ofNullable(facts.get(file));
    }

    /** Lists the folders that have changed, and returns whether the tree has. */
    public synchronized boolean scan() {
        List<Item> found = new ArrayList<>(items.size());
        Map<Path, Listing> seen = new HashMap<>();
        collect(root, 0, "", found, seen);
        listings = seen;
        Set<Path> configured = seen.keySet().stream()
                .filter(folder -> requireNonNull(seen.get(folder)).hasSettings())
                .collect(Collectors.toSet());
        boolean changed = !found.equals(items) || !configured.equals(withSettings);
        if (changed) {
            items = List.copyOf(found);
            withSettings = configured;
            facts.keySet().retainAll(new HashSet<>(files()));
        }
        return changed;
    }

    /** In a source tree most folders have no requests, so only those that do, and empty ones, are listed. */
    private Listing collect(Path folder, int depth, String prefix, List<Item> found, Map<Path, Listing> seen) {
        FileStamp stamp = FileStamp.of(folder);
        Listing listing = listings.get(folder);
        if (listing == null || !listing.settled() || !listing.stamp().equals(stamp)) {
            listing = list(folder, stamp, depth, prefix);
        }
        seen.put(folder, listing);
        for (Item item : listing.children()) {
            found.add(item);
            if (item.folder()) {
                int before = found.size();
                Listing inner = collect(item.path(), depth + 1, item.searchName() + "/", found, seen);
                if (found.size() == before && !inner.bare() && !inner.hasSettings()) {
                    found.remove(before - 1);
                }
            }
        }
        return listing;
    }

    private static Listing list(Path folder, FileStamp stamp, int depth, String prefix) {
        if (!Files.isReadable(folder)) {
            return new Listing(stamp, false, List.of(), true, false);
        }
        boolean settled =
                Instant.EPOCH.plusNanos(stamp.modifiedNanos()).plus(SETTLING).isBefore(Instant.now());
        List<Item> children = new ArrayList<>();
        for (RequestFiles.Entry entry : RequestFiles.list(folder)) {
            String name =
                    entry.folder() ? String.valueOf(entry.path().getFileName()) : RequestDocument.nameOf(entry.path());
            children.add(new Item(entry.path(), entry.folder(), depth, name, prefix + name.toLowerCase(Locale.ROOT)));
        }
        boolean bare = children.isEmpty() && requireNonNullElse(folder.toFile().list(), new String[0]).length == 0;
        return new Listing(
                stamp, settled, children, bare, Files.isRegularFile(folder.resolve(RequestDocument.FOLDER_FILE)));
    }

    /** Reads changed files, and then parses them, for about that long. Returns whether anything was learnt. */
    public boolean inspect(Duration budget) {
        // Only reading counts: if looking for changes did too, a slow disk would never get to the last files.
        long left = budget.toNanos();
        List<Path> files = files();
        boolean learnt = false;
        for (int i = 0; i < files.size() && left > 0; i++) {
            FileStamp stamp = FileStamp.of(files.get(i));
            if (facts(files.get(i)).filter(known -> known.stamp().equals(stamp)).isEmpty()) {
                long start = System.nanoTime();
                facts.put(files.get(i), glance(files.get(i), stamp));
                left -= System.nanoTime() - start;
                learnt = true;
            }
        }
        for (int i = 0; i < files.size() && left > 0; i++) {
            Facts known = facts.get(files.get(i));
            if (known != null && !known.parsed()) {
                long start = System.nanoTime();
                facts.put(files.get(i), parse(files.get(i), known));
                left -= System.nanoTime() - start;
                learnt = true;
            }
        }
        return learnt;
    }

    private static Facts glance(Path file, FileStamp stamp) {
        String text;
        try (InputStream in = Files.isRegularFile(file) ? Files.newInputStream(file) : InputStream.nullInputStream()) {
            byte[] start = in.readNBytes((int) Math.min(SEARCHED_BYTES, stamp.size() + 1));
            text = start.length < SEARCHED_BYTES
                    ? TextFile.decode(start, Place.of(file)).text()
                    : new String(start, UTF_8);
        } catch (IOException | Failure unreadable) {
            text = ""; // parsing it gives the reason
        }
        Matcher method = METHOD.matcher(text);
        Matcher url = URL.matcher(text);
        String address = url.find() ? url.group(1) : "";
        String verb = method.find() ? method.group(1).toUpperCase(Locale.ROOT) : "";
        return facts(
                stamp,
                Request.of("GET", address).isWebSocket() ? WEB_SOCKET : verb,
                address,
                text.toLowerCase(Locale.ROOT),
                false,
                Optional.empty());
    }

    private static Facts parse(Path file, Facts known) {
        try {
            Request request = RequestDocument.read(file).request();
            return facts(
                    known.stamp(),
                    request.isWebSocket() ? WEB_SOCKET : request.method(),
                    request.url(),
                    known.searchText(),
                    true,
                    Optional.empty());
        } catch (Failure broken) {
            return facts(known.stamp(), "", "", known.searchText(), true, Optional.of(broken.problem()));
        }
    }

    private static Facts facts(
            FileStamp stamp, String method, String url, String text, boolean parsed, Optional<Problem> problem) {
        String address = url.substring(0, Math.min(url.length(), 300))
                .replaceFirst("(?s)[?#].*", "")
                .replaceFirst("[^/]*@", "");
        return new Facts(stamp, method, address, address.toLowerCase(Locale.ROOT), text, parsed, problem);
    }

    /** The requests that have every word: those with it in their name first, then in their URL, then anywhere. */
    public List<Item> search(String query, int limit) {
        String[] words = query.toLowerCase(Locale.ROOT).strip().split("\\s+", -1);
        List<List<Item>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        for (Item item : items) {
            int rank = item.folder() ? ranks.size() : 0;
            for (int i = 0; i < words.length && rank < ranks.size(); i++) {
                rank = Math.max(rank, rank(item, words[i]));
            }
            if (rank < ranks.size() && ranks.get(rank).size() < limit) {
                ranks.get(rank).add(item);
            }
        }
        return ranks.stream().flatMap(List::stream).limit(limit).toList();
    }

    private int rank(Item item, String word) {
        if (item.searchName().contains(word)) {
            return 0;
        }
        Facts known = facts.get(item.path());
        return known == null
                ? 3
                : known.searchAddress().contains(word) ? 1 : known.searchText().contains(word) ? 2 : 3;
    }

    public boolean hasSettings(Path folder) {
        return withSettings.contains(folder);
    }

    private List<Path> files() {
        return Stream.concat(
                        items.stream().filter(item -> !item.folder()).map(Item::path),
                        withSettings.stream().map(folder -> folder.resolve(RequestDocument.FOLDER_FILE)))
                .toList();
    }

    /** The settings files whose relative path has the text. */
    public List<Path> searchSettings(String text, int limit) {
        return withSettings.stream()
                .map(folder -> folder.resolve(RequestDocument.FOLDER_FILE))
                .filter(file -> (root.getFileName() + "/" + root.relativize(file))
                        .toLowerCase(Locale.ROOT)
                        .contains(text))
                .sorted()
                .limit(limit)
                .toList();
    }
}
