package dev.sello.cartero;

import dev.sello.platform.text.TomlText;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.nio.file.Path;
import org.tomlj.TomlKeyValue;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Finds where a document's keys stand. */
public final class KeyPlaces {
    private final Place file;
    private final TomlTable root;

    public KeyPlaces(RequestDocument document, Path file) {
        this.file = Place.of(file);
        this.root = TomlText.parse(document.source().text(), this.file, Kind.REQUEST_FILE);
    }

    /** The place of the last key of the path, or of as much of the path as there is. */
    public Place of(String... path) {
        Place place = file;
        TomlTable table = root;
        for (String key : path) {
            TomlKeyValue entry = Findings.entry(table, key);
            if (entry == null) {
                break;
            }
            TomlPosition position = entry.position();
            place = position == null ? place : file.at(position.line(), position.column());
            if (!entry.value().isTable()) {
                break;
            }
            table = entry.value().getTable();
        }
        return place;
    }
}
