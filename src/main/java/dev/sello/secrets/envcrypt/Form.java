package dev.sello.secrets.envcrypt;

import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvLine;
import java.util.List;

/** How a value is stored. */
public enum Form {
    PLAIN(""),
    /** AES-256-GCM under the key in the key file. */
    KEY_FILE("encrypted:"),
    /** OpenSSL's AES-256-CBC under a password. */
    PASSWORD("ENC(");

    private final String prefix;

    Form(String prefix) {
        this.prefix = prefix;
    }

    String prefix() {
        return prefix;
    }

    /** By the prefix alone, so that a damaged value is an error rather than text to send. */
    public static Form of(String value) {
        return value.startsWith(KEY_FILE.prefix) ? KEY_FILE : value.startsWith(PASSWORD.prefix) ? PASSWORD : PLAIN;
    }

    public static Form of(EnvLine.Entry entry) {
        return of(entry.value().text());
    }

    /** The form for a value that is added to the file: that of its last encrypted one. */
    public static Form of(EnvDocument file) {
        return file.entries().stream()
                .map(Form::of)
                .reduce(PLAIN, (earlier, later) -> later == PLAIN ? earlier : later);
    }

    public List<EnvLine.Entry> entriesIn(EnvDocument file) {
        return file.entries().stream().filter(entry -> of(entry) == this).toList();
    }

    /** Whether the text has this form's shape, which says nothing about the key. */
    public boolean isWellFormed(String value) {
        return switch (this) {
            case PLAIN -> true;
            case KEY_FILE -> KeyCipher.payload(value).isPresent();
            case PASSWORD -> PasswordCipher.payload(value).isPresent();
        };
    }
}
