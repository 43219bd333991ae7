package dev.sello.secrets.envcrypt;

import static java.util.Objects.requireNonNull;

import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvLine;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.dotenv.EnvValue;
import dev.sello.secrets.dotenv.EnvVariables;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** Encrypts, decrypts and edits whole documents in memory. A line that needs no change keeps its bytes. */
public final class EnvCrypt {
    private final Keyring keyring;
    private final Map<String, String> process;
    private final Progress progress;

    /** Told after each value, on any thread. */
    @FunctionalInterface
    public interface Progress {
        Progress NONE = (done, total) -> {};

        void update(int done, int total);
    }

    public EnvCrypt(Keyring keyring, Map<String, String> process, Progress progress) {
        this.keyring = keyring;
        this.process = process;
        this.progress = progress;
    }

    /** Encrypts the chosen keys' plain values. Empty ones stay empty. */
    public EnvDocument encrypt(EnvDocument file, Form form, Predicate<String> chosen) {
        return encrypt(file, form, chosen, file);
    }

    /** The precedent is the document whose key or password is to be used. */
    EnvDocument encrypt(EnvDocument file, Form form, Predicate<String> chosen, EnvDocument precedent) {
        EnvVariables variables = new EnvVariables(List.of(file), process);
        Map<EnvLine.Entry, String> plain = new LinkedHashMap<>();
        for (EnvVariables.Definition definition : variables.definitions()) {
            EnvLine.Entry entry = definition.entry();
            if (Form.of(entry) == Form.PLAIN && !entry.value().text().isEmpty() && chosen.test(entry.key())) {
                plain.put(entry, form == Form.KEY_FILE ? keyring.value(variables, definition) : entry.rightSide());
            }
        }
        if (plain.isEmpty()) {
            return file;
        }
        UnaryOperator<String> encryptor = keyring.encryptor(form, precedent);
        return file.withRightSides(each(List.copyOf(plain.keySet()), entry -> {
            String stored = encryptor.apply(requireNonNull(plain.get(entry)));
            return form == Form.KEY_FILE ? entry.rightSideWith(stored) : stored;
        }));
    }

    /** What the user should know before relying on an encrypted file. */
    public static List<Problem> caveats(EnvDocument original, Form form, Predicate<String> chosen) {
        Stream<Problem> skipped = original.warnings().stream()
                .filter(warning -> warning.reason() == Problem.Reason.SKIPPED_LINE)
                .map(warning -> new Problem(
                        Kind.FILE,
                        warning.place(),
                        "This line cannot be read, so it is not encrypted.",
                        warning.hint()));
        return Stream.concat(skipped, frozenReferences(original, form, chosen)).toList();
    }

    static Stream<Problem> frozenReferences(EnvDocument original, Form form, Predicate<String> chosen) {
        return Form.PLAIN.entriesIn(original).stream()
                .filter(entry -> form == Form.KEY_FILE
                        && chosen.test(entry.key())
                        && !entry.value().literal()
                        && entry.value().text().contains("${"))
                .map(entry -> new Problem(
                        Kind.FILE,
                        original.place().at(entry.line(), 0),
                        entry.key() + " is encrypted with its ${...} filled in.",
                        "It no longer follows the variables that it referred to."));
    }

    /** Decrypts the chosen keys in both forms. If one value does not open, none is returned. */
    public EnvDocument decrypt(EnvDocument file, Predicate<String> chosen) {
        return file.withRightSides(plainRightSides(file, chosen));
    }

    Map<EnvLine.Entry, String> plainRightSides(EnvDocument file, Predicate<String> chosen) {
        return each(
                file.entries().stream()
                        .filter(entry -> Form.of(entry) != Form.PLAIN && chosen.test(entry.key()))
                        .toList(),
                entry -> {
                    String plain = keyring.plainText(file, entry);
                    if (Form.of(entry) == Form.KEY_FILE) {
                        return entry.rightSideWith(EnvQuoting.quote(plain));
                    }
                    // The original tool encrypts a CRLF line's CR too, which completes the line end only where that is
                    // a bare LF.
                    boolean endsLine =
                            entry.lineEnd().equals("\n") && entry.afterValue().isEmpty();
                    return (endsLine ? plain : plain.replaceFirst("[\r\n]+\\z", "")).replaceFirst("\n\\z", "")
                            + entry.afterValue();
                });
    }

    /** The final values of all names. */
    public Map<String, String> values(EnvVariables variables) {
        for (EnvDocument file : variables.files()) {
            each(
                    Form.PASSWORD.entriesIn(file).stream()
                            .filter(entry -> variables
                                    .find(entry.key())
                                    .orElseThrow()
                                    .entry()
                                    .equals(entry))
                            .toList(),
                    entry -> keyring.plainText(file, entry));
        }
        Map<String, String> values = new LinkedHashMap<>();
        variables
                .names()
                .forEach(name -> values.put(
                        name, keyring.value(variables, variables.find(name).orElseThrow())));
        return values;
    }

    /** Sets values. Each is encrypted as it was before, and a new one as the file's others are. */
    public EnvDocument set(EnvDocument file, Map<String, String> values, UnaryOperator<String> quoting) {
        Map<String, String> quoted = new LinkedHashMap<>();
        Map<Form, UnaryOperator<String>> encryptors = new EnumMap<>(Form.class);
        values.forEach((key, value) -> {
            Optional<EnvLine.Entry> old = file.find(key);
            Form form = value.isEmpty()
                    ? Form.PLAIN
                    : old.map(Form::of).filter(own -> own != Form.PLAIN).orElse(Form.of(file));
            if (form == Form.PLAIN) {
                if (!Form.of(value).isWellFormed(value)) {
                    throw new Failure(
                            Kind.USAGE,
                            file.place(),
                            "The value of " + key + " starts like an encrypted one, so it could not be read back.",
                            "Encrypt the file first; then any value can be stored.");
                }
                quoted.put(key, quoting.apply(value));
            } else {
                UnaryOperator<String> encryptor =
                        encryptors.computeIfAbsent(form, needed -> keyring.encryptor(needed, file));
                quoted.put(
                        key,
                        encryptor.apply(
                                form == Form.KEY_FILE
                                        ? value
                                        : quoting.apply(value)
                                                + old.map(entry -> innerComment(file, entry))
                                                        .orElse("")));
            }
        });
        return file.withQuoted(quoted);
    }

    /** The password form holds the line's comment too. */
    private String innerComment(EnvDocument file, EnvLine.Entry entry) {
        try {
            String plain = Form.of(entry) == Form.PASSWORD ? keyring.plainText(file, entry) : "";
            return EnvQuoting.parse(plain)
                    .map(value -> plain.substring(value.end()).strip())
                    .filter(rest -> !rest.isEmpty())
                    .map(rest -> " " + rest)
                    .orElse("");
        } catch (Failure damaged) {
            return ""; // setting it again is the cure
        }
    }

    public String encryptValue(String value, Form form) {
        if (form == Form.PASSWORD && value.isEmpty()) {
            throw new Failure(Kind.USAGE, "An empty value is not encrypted with a password.", "Leave it empty.");
        }
        return keyring.encryptor(form, loose(""))
                .apply(form == Form.KEY_FILE ? value : EnvQuoting.quoteIfNeeded(value));
    }

    public String decryptValue(String stored) {
        EnvDocument document = loose("VALUE=" + stored.strip());
        EnvLine.Entry entry = document.find("VALUE")
                .filter(found -> Form.of(found) != Form.PLAIN)
                .orElseThrow(() -> new Failure(
                        Kind.USAGE, "That is not an encrypted value.", "It should start with encrypted: or ENC(."));
        String plain = keyring.plainText(document, entry);
        return Form.of(entry) == Form.KEY_FILE
                ? plain
                : EnvQuoting.parse(plain).map(EnvValue::text).orElse(plain);
    }

    private static EnvDocument loose(String text) {
        return EnvDocument.parse(TextFile.of(text), new Place("the value", 0, 0));
    }

    /** The first runs alone, since it may ask for a password; the rest use every core. */
    private Map<EnvLine.Entry, String> each(List<EnvLine.Entry> entries, Function<EnvLine.Entry, String> work) {
        Map<EnvLine.Entry, String> results = new ConcurrentHashMap<>();
        Map<Integer, Failure> failures = new ConcurrentSkipListMap<>();
        Consumer<EnvLine.Entry> one = entry -> {
            try {
                if (failures.isEmpty()) {
                    results.put(entry, work.apply(entry));
                    progress.update(results.size(), entries.size());
                }
            } catch (Failure failure) {
                failures.put(entry.line(), failure);
            }
        };
        entries.stream()
                .filter(entry -> Form.of(entry) == Form.PASSWORD)
                .findFirst()
                .ifPresent(one);
        entries.parallelStream().filter(entry -> !results.containsKey(entry)).forEach(one);
        if (!failures.isEmpty()) {
            throw failures.values().iterator().next();
        }
        return results;
    }
}
