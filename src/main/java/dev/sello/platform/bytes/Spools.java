package dev.sello.platform.bytes;

import java.nio.file.Path;

/** Makes spools whose files go into one folder. */
public record Spools(Path folder) {
    public Spool create() {
        return new Spool(folder);
    }
}
