package dev.sello.transfer.httpfile;

import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The globals that JetBrains scripts set. Their values are not known at the import, so differences can only be named. */
record ScriptedValues(Set<String> names) {
    private static final Pattern SET = Pattern.compile("client\\.global\\.set\\(\\s*[\"'`]([^\"'`]+)");

    /** Adds those of one file's requests to those of the earlier files. */
    static ScriptedValues after(List<Batch.Item> items, Batch batch) {
        items.stream()
                .map(item -> item.request().scripts())
                .flatMap(scripts -> Stream.of(scripts.before(), scripts.after()))
                .flatMap(source -> SET.matcher(source).results())
                .map(found -> Batch.variableName(found.group(1)))
                .forEach(batch.scriptedGlobals::add);
        return new ScriptedValues(batch.scriptedGlobals);
    }

    void noteFileVariable(String name, Consumer<String> note) {
        if (names.contains(name)) {
            note.accept(
                    "once a script has set this variable, that value wins over the file's, as JetBrains documents; httpyac goes back to the file's.");
        }
    }

    void noteQuery(Request request, Consumer<String> note) {
        List<String> used = Placeholder.in(request.url().replaceFirst("^[^?]*", "")).stream()
                .map(Placeholder::name)
                .toList();
        if (!Collections.disjoint(used, names)) {
            note.accept(
                    "if a script's value brings characters such as { } and | into its query, Sello percent-encodes them; httpyac does not.");
        }
    }
}
