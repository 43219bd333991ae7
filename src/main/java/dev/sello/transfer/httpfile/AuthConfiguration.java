package dev.sello.transfer.httpfile;

import dev.sello.auth.BearerAuth;
import dev.sello.auth.OAuth2Auth;
import dev.sello.auth.oauth.Grant;
import dev.sello.auth.oauth.OAuthClient;
import dev.sello.platform.text.Tree;
import dev.sello.request.Auth;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Requests;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One entry of {@code Security.Auth} in JetBrains' environment files. A request has one auth for all environments, so
 * each text of the entry becomes a variable.
 */
final class AuthConfiguration {
    private static final Map<String, Grant> GRANTS = Map.of(
            "Client Credentials", Grant.CLIENT_CREDENTIALS,
            "Password", Grant.PASSWORD,
            "Authorization Code", Grant.AUTHORIZATION_CODE,
            "Device Authorization", Grant.DEVICE_CODE);
    private static final List<String> TEXTS = List.of(
            "Token URL",
            "Auth URL",
            "Device Auth URL",
            "Redirect URL",
            "Client ID",
            "Client Secret",
            "Scope",
            "Username",
            "Password",
            "Token");
    private static final List<String> CHOICES = List.of("Type", "Grant Type", "Client Credentials", "Use ID Token");
    /** Sello always uses PKCE, and gets a token when it needs one. */
    private static final List<String> IMPLIED = List.of("PKCE", "Acquire Automatically");

    /** @param key the setting that holds its value */
    private record Parameter(String name, String use, String key) {}

    private final String id;
    private final Map<String, Map<String, Field>> environments = new LinkedHashMap<>();
    private final Set<Parameter> parameters = new LinkedHashSet<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    AuthConfiguration(String id) {
        this.id = id;
    }

    void read(String environment, Tree entry, boolean isPrivate) {
        Map<String, Field> settings = environments.computeIfAbsent(environment, key -> new LinkedHashMap<>());
        BiConsumer<String, Tree> keep =
                (key, value) -> settings.put(key, Field.of(key, value.text()).withSecret(isPrivate));
        entry.members().forEach((key, value) -> {
            if (TEXTS.contains(key) || CHOICES.contains(key)) {
                keep.accept(key, value);
            } else if (key.equals("Custom Request Parameters")) {
                value.members().forEach((name, given) -> readParameter(name, given, keep));
            } else if (!IMPLIED.contains(key)) {
                unknown.add(key);
            }
        });
    }

    private void readParameter(String name, Tree given, BiConsumer<String, Tree> keep) {
        int number = 0;
        for (Tree one : oneOrMany(given)) {
            for (Tree value : oneOrMany(one.get("Value").or(one))) {
                String key = "param " + name + (++number == 1 ? "" : " " + number);
                parameters.add(new Parameter(name, one.text("Use"), key));
                keep.accept(key, value);
            }
        }
    }

    private static List<Tree> oneOrMany(Tree value) {
        return value.value() instanceof List ? value.items() : List.of(value);
    }

    /** Gives each environment its variables. A text that only others have is empty there. */
    void variables(BiConsumer<String, Field> define) {
        Map<String, Field> shared = environments.getOrDefault(EnvironmentFiles.SHARED, Map.of());
        List<String> keys = Stream.concat(TEXTS.stream(), parameters.stream().map(Parameter::key))
                .filter(key -> !values(key).isEmpty())
                .toList();
        environments.forEach((environment, settings) -> keys.stream()
                .filter(key -> settings.containsKey(key) || !shared.containsKey(key))
                .map(key -> settings.getOrDefault(key, Field.of(key, "")).withName(variable(key)))
                .forEach(row -> define.accept(environment, row)));
    }

    /** Empty where Sello cannot get such a token. */
    Optional<Auth> auth(Consumer<String> note) {
        if (CHOICES.stream().anyMatch(key -> values(key).size() > 1)) {
            note.accept("its kind of auth differs between the environments; the import took the first.");
        }
        if (choice("Type").equals("Mock")) {
            return Optional.of(BearerAuth.of(text("Token")));
        }
        Grant grant = GRANTS.get(choice("Grant Type"));
        if (grant == null || choice("Use ID Token").equals("true")) {
            return Optional.empty();
        }
        unknown.forEach(key -> note.accept("its OAuth 2 option " + key + " does not carry over."));
        boolean loopback = values("Redirect URL").stream()
                .allMatch(url -> Requests.isLoopbackRedirect(url) || url.matches("\\{\\{.*"));
        if (!loopback) {
            note.accept("its OAuth 2 redirect URL is not on this machine, so Sello uses its own.");
        }
        String credentials = choice("Client Credentials");
        if (credentials.isEmpty() && !text("Client Secret").isEmpty()) {
            note.accept(
                    "its OAuth 2 client secret goes as Basic auth, JetBrains' default; httpyac puts it in the body.");
        } else if (credentials.equals("none")) {
            note.accept("its OAuth 2 client ID is sent, although Client Credentials is none.");
        }
        return Optional.of(OAuth2Auth.of(new OAuthClient(
                grant,
                text("Token URL"),
                text("Auth URL"),
                text("Client ID"),
                credentials.equals("none") ? "" : text("Client Secret"),
                text("Scope"),
                credentials.equals("in body"),
                "",
                loopback ? text("Redirect URL") : "",
                text("Device Auth URL"),
                text("Username"),
                text("Password"),
                parametersExcept("In Auth Request"),
                parametersExcept("In Token Request"))));
    }

    private List<Field> parametersExcept(String use) {
        return parameters.stream()
                .filter(parameter -> !parameter.use().equals(use))
                .map(parameter -> Field.of(parameter.name(), text(parameter.key())))
                .distinct()
                .toList();
    }

    private List<String> values(String key) {
        return environments.values().stream()
                .map(settings -> settings.getOrDefault(key, Field.of(key, "")).value())
                .filter(value -> !value.isEmpty())
                .distinct()
                .toList();
    }

    private String choice(String key) {
        return values(key).stream().findFirst().orElse("");
    }

    private String text(String key) {
        return values(key).isEmpty() ? "" : Placeholder.of(variable(key));
    }

    private String variable(String key) {
        return Batch.variableName(id + "." + key.toLowerCase(Locale.ROOT).replace(' ', '-'));
    }
}
