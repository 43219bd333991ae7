package dev.sello.transfer.httpfile;

import dev.sello.problem.Place;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.SecretNames;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Reads the {@code .http} files of JetBrains IDEs and of VS Code's REST Client. */
public final class HttpFileImporter {
    private final Place place;
    private final Batch.Folder folder;
    private final Batch batch;

    public HttpFileImporter(Place place, Batch.Folder folder, Batch batch) {
        this.place = place;
        this.folder = folder;
        this.batch = batch;
    }

    public static void readEnvironments(Path folder, Batch batch) {
        new EnvironmentFiles(folder, batch).addToBatch();
    }

    public void read(String text) {
        Path file = sourceFile();
        Path source = file == null ? null : sourceFolder(file);
        EnvironmentFiles environments = new EnvironmentFiles(source, batch);
        HttpFileParser parser = new HttpFileParser(
                text,
                environments.exist(),
                place,
                new ScriptFiles(file, source, batch),
                (name, note) -> batch.note(folder.label(name), note));
        List<HttpFileParser.Entry> entries = parser.parse();
        ResponseReferences references = new ResponseReferences(
                entries.stream().map(HttpFileParser.Entry::name).collect(Collectors.toSet()));
        Map<String, String> shared = translated(parser.firstValues(), references);
        shared.forEach((name, value) -> batch.define(folder, Field.of(name, value)));
        Set<String> inEnvironments = environments.variableNames();
        List<Batch.Item> items = new ArrayList<>();
        for (HttpFileParser.Entry entry : entries) {
            Consumer<String> note = words -> batch.note(folder.label(entry.name()), words);
            Request request = batch.translate(
                    HttpLogins.withToken(entry.request(), environments.auths(), note)
                            .mapTexts(references::replace),
                    folder.label(entry.name()));
            Map<String, String> values = translated(entry.variables(), references);
            // A folder's variable would not hold where the file redefines it, and would lose to an environment's.
            List<Field> own = ResponseReferences.used(request, values).stream()
                    .filter(values::containsKey)
                    .map(name -> new Field(name, values.getOrDefault(name, ""), true, SecretNames.isName(name)))
                    .filter(row ->
                            inEnvironments.contains(row.name()) || !row.value().equals(shared.get(row.name())))
                    .toList();
            UrlNotes.of(FileVariables.filledIn(request.url(), values), parser.isVsCode())
                    .forEach(note);
            items.add(batch.add(
                    folder,
                    entry.name(),
                    HttpLogins.encodedWhenSent(request, values, note).withVariables(own)));
        }
        references.link(items, shared, (item, note) -> batch.note(folder.label(item.name()), note));
        ScriptedValues scripted = ScriptedValues.after(items, batch);
        shared.keySet().forEach(name -> scripted.noteFileVariable(name, note -> batch.note(folder.label(name), note)));
        Set<Batch.Item> earlier = new HashSet<>();
        for (Batch.Item item : items) {
            scripted.noteQuery(item.request(), note -> batch.note(folder.label(item.name()), note));
            if (!earlier.containsAll(item.needed())) {
                batch.note(
                        folder.label(item.name()),
                        "it uses the response of a later request, which a run sends before it and again in its own turn.");
            }
            earlier.add(item);
        }
        batch.configure(
                batch.root,
                settings -> settings.withOptions(settings.options()
                        .with(RequestOption.FOLLOW_REDIRECTS, List.of("true"))
                        .with(RequestOption.ENCODE_VARIABLES, List.of("false"))));
    }

    private Map<String, String> translated(Map<String, String> variables, ResponseReferences references) {
        Map<String, String> values = new LinkedHashMap<>();
        variables.forEach((name, value) ->
                values.put(Batch.variableName(name), batch.translate(references.replace(value), folder.label(name))));
        return values;
    }

    /** Null for pasted text. */
    private @Nullable Path sourceFile() {
        return new File(place.file()).isFile() ? Path.of(place.file()).toAbsolutePath() : null;
    }

    /** Each folder of the batch stands for one step of the file's path, the last perhaps for the file itself. */
    private @Nullable Path sourceFolder(Path file) {
        Path source = file.getParent();
        for (Batch.Folder above = folder.name.equals(Documents.stem(file)) ? folder.parent : folder;
                above != null && above.parent != null && source != null;
                above = above.parent) {
            source = source.getParent();
        }
        return source;
    }
}
