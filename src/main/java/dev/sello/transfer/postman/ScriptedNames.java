package dev.sello.transfer.postman;

import dev.sello.platform.text.Tree;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The variables that a collection's scripts set. In Sello such a value wins over every file's, and in Postman not always. */
final class ScriptedNames {
    private static final String NAME = "\\(\\s*[\"'`]([^\"'`]+)";
    private static final Pattern SET = Pattern.compile("\\.set(?:GlobalVariable|EnvironmentVariable)?" + NAME);
    private static final Pattern SET_BELOW_ENVIRONMENT =
            Pattern.compile("(?:collectionVariables\\.set|globals\\.set|setGlobalVariable)" + NAME);

    private final Batch batch;
    private final Set<String> all = new HashSet<>();
    private final Set<String> earlierClashes;

    /** Each file of an import has its own, so what earlier files gave is read from the batch. */
    ScriptedNames(Batch batch) {
        this.batch = batch;
        earlierClashes = clashes();
    }

    void readCollection(Tree owner) {
        SET.matcher(PostmanImporter.script(owner, "prerequest") + "\n" + PostmanImporter.script(owner, "test"))
                .results()
                .forEach(set -> all.add(set.group(1)));
        owner.get("item").items().forEach(this::readCollection);
    }

    void noteClashes() {
        clashes().stream()
                .filter(name -> !earlierClashes.contains(name))
                .forEach(
                        name -> batch.note(
                                "the variable " + name,
                                "what a script sets wins over the environment's value, where in Postman a global or collection variable yields to it."));
    }

    private Set<String> clashes() {
        Set<String> defined = batch.environments().values().stream()
                .flatMap(List::stream)
                .map(Field::name)
                .collect(Collectors.toSet());
        return Stream.concat(
                        batch.settings().values().stream(),
                        batch.items().stream().map(Batch.Item::request))
                .flatMap(request ->
                        Stream.of(request.scripts().before(), request.scripts().after()))
                .flatMap(source -> SET_BELOW_ENVIRONMENT.matcher(source).results())
                .map(set -> Batch.variableName(set.group(1)))
                .filter(defined::contains)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** Writes out the value of each {@code /:id} that a script's variable of the same name would replace. */
    Request withOwnPathValues(Request request, List<Field> parameters) {
        String[] halves = request.url().split("(?=\\?)", 2);
        String path = halves[0];
        for (Field parameter : parameters) {
            if (all.contains(parameter.name()) && !parameter.value().isEmpty() && !parameter.secret()) {
                path = path.replaceAll(
                        "(?<=/):" + Pattern.quote(parameter.name()) + "(?=[/.#]|$)",
                        Matcher.quoteReplacement(parameter.value()));
            }
        }
        return request.withUrl(path + (halves.length > 1 ? halves[1] : ""));
    }
}
