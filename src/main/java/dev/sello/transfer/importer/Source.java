package dev.sello.transfer.importer;

import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.batch.Documents;
import java.nio.file.Path;

/** What is imported: a file, a folder or a text. */
public sealed interface Source {
    Format detect();

    void read(Format format, Batch batch);

    /** A file or a folder. */
    record OnDisk(Path path) implements Source {
        @Override
        public Format detect() {
            return Format.detect(path);
        }

        @Override
        public void read(Format format, Batch batch) {
            format.read(path, batch);
        }
    }

    /** The clipboard or standard input. */
    record Text(TextFile text, Place place) implements Source {
        @Override
        public Format detect() {
            return Format.detect(text.text());
        }

        @Override
        public void read(Format format, Batch batch) {
            format.read(Documents.text(text, place, batch), place, batch.root, batch);
        }

        @Override
        public String toString() {
            return place.toString();
        }
    }
}
