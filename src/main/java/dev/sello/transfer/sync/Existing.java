package dev.sello.transfer.sync;

import static java.util.Objects.requireNonNull;

import dev.sello.cartero.OperationNote;
import dev.sello.cartero.RequestDocument;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import java.nio.file.Path;
import java.util.Optional;

/** A request file of the folder, as it was when the sync was planned. */
record Existing(Path file, TextFile source, Optional<OperationNote> note) {
    static Existing read(Path file) {
        TextFile source = TextFile.read(file, RequestDocument.MAX_MEBIBYTES);
        return new Existing(file, source, OperationNote.read(source, Place.of(file)));
    }

    /** Parsed only when asked for, since the note is all that an unchanged operation needs. */
    RequestDocument document() {
        return RequestDocument.parse(source, Place.of(file));
    }

    Path folder() {
        return requireNonNull(file.getParent());
    }
}
