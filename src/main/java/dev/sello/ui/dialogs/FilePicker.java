package dev.sello.ui.dialogs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The system's file dialogs, which tests replace. */
public interface FilePicker {
    List<Path> requests(@Nullable Path folder);

    Optional<Path> file(String title, @Nullable Path folder);

    Optional<Path> folder(String title, @Nullable Path folder);

    Optional<Path> saveAs(String title, @Nullable Path folder, String name);
}
