package dev.sello.send;

import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.script.ScriptValues.Level;
import dev.sello.script.ScriptVariables;
import dev.sello.send.context.RequestContext;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import dev.sello.variables.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Which of the files' values each of Postman's scopes holds, for the scripts of a request with {@code like-postman}. */
final class PostmanScopes {
    private PostmanScopes() {}

    static ScriptVariables variables(Call call, Scope overrides) {
        RequestContext context = call.context();
        List<String> globals = call.request().options().list(RequestOption.POSTMAN_GLOBALS);
        Scope files = context.filesFor(call.request());
        Scope shared = context.inheritance().variables();
        Scope environmentBlanks = blanks(
                context,
                settings -> settings.folder()
                        .environments()
                        .getOrDefault(context.sources().environment(), List.of()));
        Scope collectionBlanks = blanks(context, Request::variables);
        Scope outer = context.withoutEnvironment().over(collectionBlanks);
        Scope own = Scopes.rows(call.request().variables());
        return new ScriptVariables(
                context.memory().scriptValues(),
                overrides,
                own.over(files).over(environmentBlanks).over(collectionBlanks),
                outer,
                context.memory().spent(),
                Map.of(
                        Level.LOCAL, Scopes.EMPTY,
                        Level.ENVIRONMENT,
                                files.only(name -> !source(files, name).equals(source(shared, name)))
                                        .over(environmentBlanks),
                        Level.COLLECTION, own.over(outer.only(name -> !globals.contains(name))),
                        Level.GLOBAL, outer.only(globals::contains)));
    }

    private static Optional<String> source(Scope scope, String name) {
        return scope.find(name).map(Variable::source);
    }

    /** An import switches an empty secret or path variable off, so that no request goes out with it. Scripts still read it. */
    private static Scope blanks(RequestContext context, Function<Request, List<Field>> rows) {
        Map<String, String> blanks = new LinkedHashMap<>();
        context.inheritance().layers().stream()
                .flatMap(layer -> rows.apply(layer.settings()).stream())
                .filter(row -> !row.active() && row.value().isEmpty())
                .forEach(row -> blanks.put(row.name(), ""));
        return Scopes.values(blanks, "a row that is off", false);
    }
}
