package dev.sello.transfer.importer;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.RequestFiles;
import dev.sello.platform.process.OperatingSystem;
import dev.sello.transfer.batch.Batch;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Gives each folder and request a path that keeps their order, and that is valid and short enough on every system. */
final class Layout {
    private static final int LONGEST_NAME = 60;
    private static final int LONGEST_PATH = 150;
    /** Below this, a folder without settings is merged into its parent. */
    private static final int DEEPEST = 12;

    private final Map<Batch.Folder, Node> folders = new HashMap<>();
    private final Map<Batch.Item, Node> items = new LinkedHashMap<>();
    private final Set<Batch.Folder> configured;

    /** A folder, or a request if it has no children. */
    private static final class Node {
        final String name;
        final int depth;
        final List<Node> children = new ArrayList<>();
        String number = "";
        Path path = Path.of("");
        int levelsBelow;
        int longestBelow;

        Node(String name, int depth) {
            this.name = name;
            this.depth = depth;
        }

        Node add(String childName) {
            Node child = new Node(childName, depth + 1);
            children.add(child);
            return child;
        }
    }

    Layout(Batch batch, Set<Batch.Folder> configured) {
        this.configured = configured;
        Node top = nodeOf(batch.root);
        batch.items().forEach(item -> items.put(item, nodeOf(item.folder()).add(safe(item.name(), "request"))));
        measure(top);
        place(top, LONGEST_PATH - RequestDocument.EXTENSION.length());
    }

    private Node nodeOf(Batch.Folder folder) {
        Node node = folders.get(folder);
        if (node == null) {
            Node parent = folder.parent == null ? null : nodeOf(folder.parent);
            node = parent == null
                    ? new Node("", 0)
                    : parent.depth >= DEEPEST && !configured.contains(folder)
                            ? parent
                            : parent.add(safe(folder.name, "folder"));
            folders.put(folder, node);
        }
        return node;
    }

    /** A number in front keeps the order, and makes each name unique. */
    private static void measure(Node folder) {
        int count = folder.children.size();
        String digits = "%0" + Math.max(2, Integer.toString(count).length()) + "d-";
        for (int i = 0; i < count; i++) {
            Node child = folder.children.get(i);
            child.number = count == 1 ? "" : String.format(Locale.ROOT, digits, i + 1);
            measure(child);
            folder.levelsBelow = Math.max(folder.levelsBelow, child.levelsBelow + 1);
            folder.longestBelow =
                    Math.max(folder.longestBelow, 1 + child.number.length() + child.name.length() + child.longestBelow);
        }
    }

    /** A name takes what those below it leave, and at least an equal share. */
    private static void place(Node folder, int room) {
        for (Node child : folder.children) {
            int share = Math.max(room - child.longestBelow, (room - child.levelsBelow) / (child.levelsBelow + 1));
            String name = cut(child.number + child.name, Math.max(share, child.number.length() + 1));
            if (OperatingSystem.isDeviceName(name)) {
                name += "_";
            } else if (!child.children.isEmpty() && RequestFiles.isSkipped(name)) {
                name += "-requests";
            }
            child.path = folder.path.resolve(child.children.isEmpty() ? name + RequestDocument.EXTENSION : name);
            place(child, room - name.length() - 1);
        }
    }

    /** Letters, digits and hyphens only, so that a name is valid on every system and cannot leave the folder. */
    static String safe(String name, String fallback) {
        String words = cut(name.replaceAll("[^\\p{L}\\p{N}_]+", "-").replaceFirst("^-", ""), LONGEST_NAME);
        return words.isEmpty() ? fallback : words;
    }

    private static String cut(String name, int length) {
        return name.codePoints()
                .limit(length)
                .mapToObj(Character::toString)
                .collect(Collectors.joining())
                .replaceFirst("-$", "");
    }

    /** Empty for a request that was left out. */
    Optional<Path> pathOf(Batch.Item item) {
        return Optional.ofNullable(items.get(item)).map(node -> node.path);
    }

    /** Empty for a folder without requests. */
    Optional<Path> pathOf(Batch.Folder folder) {
        return Optional.ofNullable(folders.get(folder)).map(node -> node.path);
    }
}
