package dev.sello.cartero;

import dev.sello.request.SavedMessage;
import dev.sello.request.WebSocketKeys;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlEntry;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlTable;

/** The {@code [websocket]} table. An edit touches only the messages, and the keys in them, that changed. */
final class WebSocketCodec {
    static final String TABLE = "websocket";
    private static final String MESSAGES = "messages";

    private WebSocketCodec() {}

    static WebSocketKeys read(TomlTable root, Findings findings) {
        TomlTable table = findings.table(root, TABLE).orElse(null);
        if (table == null) {
            return WebSocketKeys.NONE;
        }
        findings.allowOnly(table, "[websocket]", List.of("protocols", "receive", MESSAGES));
        return new WebSocketKeys(
                items(table, "protocols").map(item -> protocol(item, findings)).toList(),
                receive(table, findings),
                items(table, MESSAGES).map(item -> message(item, findings)).toList());
    }

    /** A single value reads as a list of one. */
    private static Stream<TomlEntry> items(TomlTable table, String key) {
        TomlKeyValue entry = Findings.entry(table, key);
        if (entry == null || !entry.value().isArray()) {
            return Stream.ofNullable(entry);
        }
        TomlArray list = entry.value().getArray();
        return IntStream.range(0, list.size()).mapToObj(list::entry);
    }

    private static String protocol(TomlEntry item, Findings findings) {
        if (!item.value().isString()) {
            findings.error(item, "A protocol must be text.", "Write it like protocols = [\"chat\"].");
            return "";
        }
        return item.value().getString();
    }

    private static int receive(TomlTable table, Findings findings) {
        TomlKeyValue entry = Findings.entry(table, "receive");
        if (entry == null) {
            return 0;
        }
        long count = entry.value().isLong() ? entry.value().getLong() : 0;
        if (count < 1 || count > Integer.MAX_VALUE) {
            findings.error(
                    entry,
                    "\"receive\" must be a number of messages, 1 or more.",
                    "Write it like receive = 2, or leave it out.");
            return 0;
        }
        return (int) count;
    }

    private static SavedMessage message(TomlEntry item, Findings findings) {
        if (!item.value().isTable()) {
            findings.error(item, "A message must be a table.", "Start each with a line [[websocket.messages]].");
            return SavedMessage.ofText("");
        }
        TomlTable table = item.value().getTable();
        findings.allowOnly(table, "[[websocket.messages]]", List.of("name", "text", "file"));
        SavedMessage message = new SavedMessage(
                findings.text(table, "name").orElse(""),
                findings.text(table, "text").orElse(""),
                findings.text(table, "file").orElse(""));
        if (message.isFile() && !message.text().isEmpty()) {
            findings.error(Findings.entry(table, "file"), "The message has both text and a file.", "Keep one.");
        }
        return message;
    }

    static void write(MutableTomlTable root, WebSocketKeys before, WebSocketKeys after) {
        if (before.equals(after)) {
            return;
        }
        if (after.equals(WebSocketKeys.NONE)) {
            root.remove(TABLE);
            return;
        }
        MutableTomlTable table = root.getOrCreateTable(TABLE);
        if (after.protocols().isEmpty()) {
            table.remove("protocols");
        } else if (!before.protocols().equals(after.protocols())) {
            MutableTomlArray list = MutableTomlArray.createInline();
            after.protocols().forEach(protocol -> list.add(TomlStrings.value(protocol)));
            table.set("protocols", list);
        }
        if (after.receive() == 0) {
            table.remove("receive");
        } else if (before.receive() != after.receive()) {
            table.set("receive", (long) after.receive());
        }
        if (after.messages().isEmpty()) {
            table.remove(MESSAGES);
        } else if (!before.messages().equals(after.messages())) {
            writeMessages(table, before.messages(), after.messages());
        }
    }

    private static void writeMessages(MutableTomlTable table, List<SavedMessage> before, List<SavedMessage> after) {
        boolean listed = table.isArray(MESSAGES);
        if (!listed) {
            table.remove(MESSAGES);
        }
        MutableTomlArray list = table.getOrCreateArray(MESSAGES);
        List<SavedMessage> now = new ArrayList<>(listed ? before : List.of());
        for (int i = 0; i < after.size(); i++) {
            // Taking out the one that was deleted leaves the others their comments.
            while (now.size() > after.size() && !now.get(i).equals(after.get(i))) {
                list.remove(i);
                now.remove(i);
            }
            if (i >= list.size()) {
                list.add(fill(MutableTomlTable.create(), after.get(i)));
            } else {
                fill(list.getTable(i), after.get(i));
            }
        }
        while (list.size() > after.size()) {
            list.remove(after.size());
        }
    }

    private static MutableTomlTable fill(MutableTomlTable table, SavedMessage message) {
        if (message.name().isEmpty()) {
            table.remove("name");
        } else {
            TomlStrings.set(table, "name", message.name());
        }
        table.remove(message.isFile() ? "text" : "file");
        TomlStrings.set(table, message.isFile() ? "file" : "text", message.isFile() ? message.file() : message.text());
        return table;
    }
}
