package dev.sello.send.context;

import dev.sello.collection.Inheritance;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.request.RequestOption;
import dev.sello.request.Resolved;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.registry.Binding;
import dev.sello.variables.RegistryScope;
import dev.sello.variables.Resolver;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The variables that come from outside a request: those that win over its own rows, and those that yield to them. */
public record RequestContext(
        ContextSources sources,
        Scope above,
        Scope below,
        Scope withoutEnvironment,
        Inheritance inheritance,
        DotenvState dotenv,
        RegistryScope registry,
        CookiesAndCaptures memory) {
    public static final RequestContext NONE = new RequestContext(
            ContextSources.NOWHERE,
            Scopes.EMPTY,
            Scopes.EMPTY,
            Scopes.EMPTY,
            Inheritance.NONE,
            new DotenvState.Off(),
            RegistryScope.NONE,
            new CookiesAndCaptures());

    public Scope scopeFor(Request request) {
        return above.over(Scopes.rows(request.variables()))
                .over(Scopes.builtIn())
                .over(filesFor(request));
    }

    /** What yields to the request's own rows. In Postman, a script can unset those values too. */
    public Scope filesFor(Request request) {
        return request.options().likePostman()
                ? memory.scriptValues()
                        .remaining(below, withoutEnvironment, request.options().list(RequestOption.POSTMAN_GLOBALS))
                : below;
    }

    /** The environments that can be chosen. It asks the registry, so the first call blocks. */
    public List<String> environments() {
        return Stream.of(sources.environments(), inheritance.environments(), registry.environments())
                .flatMap(List::stream)
                .filter(name -> !name.equals(Binding.DEFAULT))
                .distinct()
                .sorted()
                .toList();
    }

    /** The files in use. */
    public List<EnvDocument> files() {
        return dotenv instanceof DotenvState.Loaded loaded ? loaded.variables().files() : List.of();
    }

    public List<Problem> warnings() {
        return Stream.concat(
                        inheritance.warnings().stream(),
                        dotenv instanceof DotenvState.Loaded loaded
                                ? loaded.variables().warnings().stream()
                                : Stream.of())
                .toList();
    }

    public Resolved resolve(Request request, Scope scope) {
        if (dotenv instanceof DotenvState.Broken broken) {
            throw new Failure(broken.problem());
        }
        return new Resolver(
                        request.options().likePostman()
                                ? scope.over(memory.scriptValues().unsetAsText())
                                : scope,
                        names -> undefined(names)
                                .because(Problem.Reason.UNDEFINED_VARIABLE)
                                .about(names))
                .resolve(request);
    }

    private Problem undefined(Set<String> names) {
        String message =
                (names.size() == 1 ? "Undefined variable " : "Undefined variables ") + String.join(", ", names) + ".";
        String define = "Define " + (names.size() == 1 ? "it" : "them") + " in the request's variables"
                + inheritance.layers().stream()
                        .map(layer -> " or in " + layer.file())
                        .reduce((outer, inner) -> inner)
                        .orElse("");
        if (names.stream().allMatch(name -> memory.scriptValues().wasRemoved(name))) {
            return new Problem(
                    Kind.VARIABLE, message, "A script has unset " + (names.size() == 1 ? "it" : "them") + ".");
        }
        List<String> defining = inheritance.environments().stream()
                .filter(name -> inheritance.environment(name).names().containsAll(names))
                .toList();
        if (!defining.isEmpty()) {
            return new Problem(
                    Kind.VARIABLE,
                    message,
                    define + ", or choose an environment that does: " + String.join(", ", defining) + ".");
        }
        Problem unusable = registry.problem().orElse(null);
        if (unusable != null) {
            return new Problem(
                            Kind.VARIABLE, message, "The secrets registry could not be asked: " + unusable.describe())
                    .inWindow("The secrets registry could not be asked: " + unusable.describeInWindow());
        }
        if (dotenv instanceof DotenvState.Off) {
            return new Problem(
                            Kind.DOTENV_OFF,
                            message,
                            define + ", or switch on .env loading in Settings > Security or with --dotenv.")
                    .inWindow(define + ", or switch on .env loading in Settings > Security.");
        }
        if (dotenv instanceof DotenvState.Unsaved) {
            return new Problem(Kind.VARIABLE, message, define + ", or save the request so that its .env can be found.");
        }
        boolean others = sources.environment().isEmpty()
                && sources.unloadedLocal().isEmpty()
                && !sources.environments().isEmpty();
        String where = dotenv instanceof DotenvState.Loaded loaded
                ? define + " or in " + loaded.variables().files().get(0).path() + "."
                : define + (others ? "." : " or in a .env file; none was found in or above its folder.");
        String step = where
                + (others
                        ? " Or choose an environment with a .env file of its own: "
                                + String.join(", ", sources.environments()) + "."
                        : "");
        return sources.unloadedLocal()
                .map(local -> new Problem(Kind.VARIABLE, message, step + " " + local.message() + " " + local.hint())
                        .inWindow(step + " " + local.message() + " " + local.windowHint()))
                .orElseGet(() -> new Problem(Kind.VARIABLE, message, step));
    }
}
