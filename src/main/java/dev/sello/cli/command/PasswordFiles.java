package dev.sello.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The flag of every command that may need a password. */
public final class PasswordFiles {
    @Option(
            names = "--password-file",
            paramLabel = "FILE",
            description = "Take a password from the file's first line. May be repeated.")
    private List<Path> files = new ArrayList<>();

    public List<Path> all() {
        return files;
    }
}
