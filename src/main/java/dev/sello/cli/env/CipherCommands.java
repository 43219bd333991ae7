package dev.sello.cli.env;

import static java.util.Objects.requireNonNull;

import dev.sello.cli.command.Subcommand;
import dev.sello.cli.terminal.Exit;
import dev.sello.cli.terminal.OutputFile;
import dev.sello.cli.terminal.Terminal;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.secrets.envcrypt.Form;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code sello env} commands for the key, and for encrypting and decrypting. */
final class CipherCommands {
    private CipherCommands() {}

    static List<Subcommand> all(Terminal terminal) {
        return List.of(
                new Init(terminal),
                new Status(terminal),
                new Encrypt(terminal),
                new Decrypt(terminal),
                new EncryptValue(terminal),
                new DecryptValue(terminal));
    }

    @Command(name = "init", description = "Write the key file.")
    private static final class Init extends DecryptingCommand {
        @Option(names = "--generate", description = "Make a random key.")
        private boolean generate;

        @Option(
                names = "--key",
                paramLabel = "HEX",
                description = "Use this key of 64 hexadecimal digits; - reads it from standard input.")
        private @Nullable String key;

        @Option(names = "--force", description = "Replace an existing key.")
        private boolean force;

        Init(Terminal terminal) {
            super(terminal);
        }

        @Override
        public Integer call() throws IOException {
            if (generate == (key != null)) {
                throw new Failure(Kind.USAGE, "Give either --generate or --key HEX.", "");
            }
            if (key == null) {
                keyFile().generate(force);
            } else {
                keyFile().write(key.equals("-") ? readValue("the key").strip() : key, force);
            }
            terminal.println("Wrote " + keyFile().path() + ", fingerprint "
                    + keyFile().fingerprint() + ". Keep a copy somewhere safe.");
            return Exit.DONE;
        }
    }

    @Command(name = "status", description = "Show where the key is, and its fingerprint.")
    private static final class Status extends DecryptingCommand {
        Status(Terminal terminal) {
            super(terminal);
        }

        @Override
        public Integer call() {
            terminal.table(List.of(
                    List.of("Key file", keyFile().path().toString()),
                    List.of("Fingerprint", keyFile().fingerprint())));
            return Exit.DONE;
        }
    }

    private abstract static class Cipher extends DecryptingCommand {
        @Option(names = "--password", description = "Use the ENC(...) form, with a password from a prompt.")
        private boolean password;

        Cipher(Terminal terminal) {
            super(terminal);
        }

        final Form form() {
            return password || !passwordFiles.all().isEmpty() ? Form.PASSWORD : Form.KEY_FILE;
        }
    }

    private abstract static class WholeFile extends Cipher {
        @Parameters(paramLabel = "FILE", description = "The .env file.")
        private Path file = Path.of("");

        @Option(
                names = {"-o", "--output"},
                paramLabel = "FILE",
                description = "Write here instead of to standard output.")
        private @Nullable Path output;

        @Option(names = "--in-place", description = "Replace the file.")
        private boolean inPlace;

        @Option(
                names = "--exclude",
                paramLabel = "GLOB",
                split = ",",
                description = "Leave the keys that match, as in 'PUBLIC_*'. May be repeated.")
        private List<String> excluded = new ArrayList<>();

        WholeFile(Terminal terminal) {
            super(terminal);
        }

        abstract EnvDocument change(EnvDocument document, Predicate<String> chosen);

        @Override
        public final Integer call() throws IOException {
            if (inPlace && output != null) {
                throw new Failure(Kind.USAGE, "--in-place contradicts -o.", "Give one of them.");
            }
            List<String> patterns = excluded.stream()
                    .map(glob -> Pattern.quote(glob).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q"))
                    .toList();
            EnvDocument document = open(file);
            UnaryOperator<EnvDocument> change =
                    now -> change(now, key -> patterns.stream().noneMatch(key::matches));
            if (inPlace) {
                document.edit(change).ifPresent(terminal::warn);
            } else if (!OutputFile.isStandardOutput(output)) {
                OutputFile.refuseRequest(requireNonNull(output));
                change.apply(document).saveAs(output).ifPresent(terminal::warn);
            } else {
                TextFile changed = change.apply(document).source();
                changed.reencodingWarning(new Place("standard output", 0, 0)).ifPresent(terminal::warn);
                terminal.out().write(changed.bytes());
            }
            return Exit.DONE;
        }
    }

    @Command(name = "encrypt", description = "Encrypt a file's values, with the key file or a password.")
    private static final class Encrypt extends WholeFile {
        Encrypt(Terminal terminal) {
            super(terminal);
        }

        @Override
        EnvDocument change(EnvDocument document, Predicate<String> chosen) {
            EnvCrypt.caveats(document, form(), chosen).forEach(terminal::warn);
            return crypt().encrypt(document, form(), chosen);
        }
    }

    @Command(name = "decrypt", description = "Decrypt a file's values, in either form.")
    private static final class Decrypt extends WholeFile {
        Decrypt(Terminal terminal) {
            super(terminal);
        }

        @Override
        EnvDocument change(EnvDocument document, Predicate<String> chosen) {
            return crypt().decrypt(document, chosen);
        }
    }

    private abstract static class OneValue extends Cipher {
        @Parameters(paramLabel = "VALUE", description = "The value; - reads it from standard input.")
        private String value = "";

        OneValue(Terminal terminal) {
            super(terminal);
        }

        abstract String change(String text);

        @Override
        public final Integer call() throws IOException {
            terminal.print(change(value.equals("-") ? readValue("the text") : value) + "\n");
            return Exit.DONE;
        }
    }

    @Command(name = "encrypt-value", description = "Encrypt one value.")
    private static final class EncryptValue extends OneValue {
        EncryptValue(Terminal terminal) {
            super(terminal);
        }

        @Override
        String change(String text) {
            return crypt().encryptValue(text, form());
        }
    }

    @Command(name = "decrypt-value", description = "Decrypt one value.")
    private static final class DecryptValue extends OneValue {
        DecryptValue(Terminal terminal) {
            super(terminal);
        }

        @Override
        String change(String text) {
            return crypt().decryptValue(text);
        }
    }
}
