package dev.sello.problem;

import java.nio.file.Path;

/** A position in one of the user's files. A line or column of 0 means that it is not known. */
public record Place(String file, int line, int column) {
    public static Place of(Path file) {
        return new Place(file.toString(), 0, 0);
    }

    public Place at(int newLine, int newColumn) {
        return new Place(file, newLine, newColumn);
    }

    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "");
    }
}
