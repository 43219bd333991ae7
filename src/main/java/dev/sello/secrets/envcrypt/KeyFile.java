package dev.sello.secrets.envcrypt;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileEdit;
import dev.sello.platform.files.OwnerOnly;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file that holds the key of the {@code encrypted:} form, usually {@code ~/.envcrypt.yaml}. */
public record KeyFile(Path path) {
    private static final Pattern KEY =
            Pattern.compile("(?im)^\\h*[\"']?key[\"']?\\h*:\\h*([\"']?)([0-9a-f]{64})\\1\\h*(?:#.*)?$");

    public static KeyFile standard(DataFolders folders) {
        return new KeyFile(folders.userHome().resolve(".envcrypt.yaml"));
    }

    public boolean exists() {
        return Files.exists(path);
    }

    byte[] read() {
        if (!exists()) {
            throw new Failure(new Problem(
                            Kind.PASSWORD,
                            "The key file " + path + " is missing.",
                            "Get the team's key, or make one with sello env init --generate.")
                    .inWindow("Copy the team's key file there."));
        }
        Matcher key = KEY.matcher(TextFile.read(path, 1).text());
        if (!key.find()) {
            throw new Failure(
                    Kind.PASSWORD,
                    "The key file " + path + " holds no key.",
                    "It needs a line key: with 64 hexadecimal digits.");
        }
        return HexFormat.of().parseHex(key.group(2));
    }

    public void generate(boolean replace) {
        write(HexFormat.of().formatHex(Gcm.random(Gcm.KEY_BYTES)), replace);
    }

    public void write(String hex, boolean replace) {
        if (!hex.matches("[0-9A-Fa-f]{64}")) {
            throw new Failure(Kind.USAGE, "A key is 64 hexadecimal digits.", "Check that all of it was copied.");
        }
        FileEdit.locked(path, () -> {
            if (exists() && !replace) {
                throw new Failure(
                        Kind.USAGE,
                        Place.of(path),
                        "There is a key already.",
                        "--force replaces it; what it encrypted can then no longer be read.");
            }
            if (exists()) {
                OwnerOnly.restrict(path);
            }
            AtomicFile.writePrivate(path, ("key: \"" + hex.toLowerCase(Locale.ROOT) + "\"\n").getBytes(UTF_8));
        });
    }

    /** Tells keys apart without giving one away. */
    public String fingerprint() {
        try {
            return HexFormat.ofDelimiter(":")
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(read()), 0, 8);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
