package dev.sello.secrets.registry;

import dev.sello.platform.files.FileErrors;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.dotenv.EnvDocument;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** A request to the registry. Each field is checked as it is read, and no complaint repeats its content. */
record Message(Tree json) {
    private static final int LONGEST_NAME = 200;

    String text(String field) {
        return optional(field).orElseThrow(() -> invalid(field, "is missing"));
    }

    Optional<String> optional(String field) {
        Object value = json.get(field).value();
        if (value != null && !(value instanceof String)) {
            throw invalid(field, "must be a string");
        }
        return Optional.ofNullable((String) value);
    }

    String name(String field) {
        return requireName(text(field), field);
    }

    static String requireName(String name, String field) {
        if (!EnvDocument.isKey(name) || name.length() > LONGEST_NAME) {
            throw invalid(field, "must be up to " + LONGEST_NAME + " letters, digits, _, . and -");
        }
        return name;
    }

    String environment() {
        return environmentOr(Binding.DEFAULT);
    }

    String environmentOr(String fallback) {
        return requireName(
                optional("environment").filter(name -> !name.isEmpty()).orElse(fallback), "environment");
    }

    Path path(String field) {
        String text = text(field);
        if (text.indexOf(0) >= 0 || !Path.of(text).isAbsolute()) {
            throw invalid(field, "must be an absolute path");
        }
        return FileErrors.realPath(Path.of(text));
    }

    Optional<Path> optionalPath(String field) {
        return optional(field).map(given -> path(field));
    }

    List<Message> list(String field) {
        return json.get(field).items().stream().map(Message::new).toList();
    }

    private static Failure invalid(String field, String why) {
        return new Failure(Kind.USAGE, "The " + field + " " + why + ".", "");
    }

    /** Empty only if the field is absent: an empty list must not pass for "all". */
    List<String> names(String field) {
        List<Tree> items = json.get(field).items();
        if (json.get(field).isPresent()
                && (items.isEmpty() || !items.stream().allMatch(item -> item.value() instanceof String))) {
            throw invalid(field, "must be a list of one or more names");
        }
        return items.stream().map(item -> requireName(item.text(), field)).toList();
    }
}
