package dev.sello.ui.dialogs;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.stage.DirectoryChooser;
import javafx.stage.FileChooser;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;

/** The real file dialogs. */
public final class SystemFilePicker implements FilePicker {
    private final Window owner;

    public SystemFilePicker(Window owner) {
        this.owner = owner;
    }

    @Override
    public List<Path> requests(@Nullable Path folder) {
        return show(folder, start -> {
                    FileChooser chooser = chooser("Open requests", start);
                    chooser.getExtensionFilters()
                            .addAll(
                                    new FileChooser.ExtensionFilter("Requests", "*.cartero", "*.CARTERO"),
                                    new FileChooser.ExtensionFilter("All files", "*"));
                    return Optional.ofNullable(chooser.showOpenMultipleDialog(owner));
                })
                .orElse(List.of())
                .stream()
                .map(File::toPath)
                .toList();
    }

    @Override
    public Optional<Path> file(String title, @Nullable Path folder) {
        return show(folder, start -> Optional.ofNullable(chooser(title, start).showOpenDialog(owner)))
                .map(File::toPath);
    }

    @Override
    public Optional<Path> folder(String title, @Nullable Path folder) {
        return show(folder, start -> {
                    DirectoryChooser chooser = new DirectoryChooser();
                    chooser.setTitle(title);
                    chooser.setInitialDirectory(start);
                    return Optional.ofNullable(chooser.showDialog(owner));
                })
                .map(File::toPath);
    }

    @Override
    public Optional<Path> saveAs(String title, @Nullable Path folder, String name) {
        return show(folder, start -> {
                    FileChooser chooser = chooser(title, start);
                    chooser.setInitialFileName(name);
                    return Optional.ofNullable(chooser.showSaveDialog(owner));
                })
                .map(File::toPath);
    }

    private static <T> T show(@Nullable Path folder, Function<File, T> dialog) {
        File fallback = new File("").getAbsoluteFile();
        try {
            return dialog.apply(folder == null ? fallback : folder.toFile());
        } catch (IllegalArgumentException folderIsGone) {
            return dialog.apply(fallback);
        }
    }

    private static FileChooser chooser(String title, File start) {
        FileChooser chooser = new FileChooser();
        chooser.setTitle(title);
        chooser.setInitialDirectory(start);
        return chooser;
    }
}
