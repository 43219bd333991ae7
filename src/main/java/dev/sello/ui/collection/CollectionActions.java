package dev.sello.ui.collection;

import dev.sello.cartero.RequestDocument;
import java.nio.file.Path;

/** What the Files pane can ask of the window. */
public interface CollectionActions {
    void open(Path file);

    /** Opens it in the one tab that the next preview takes over. */
    void preview(Path file);

    void chooseFolder();

    void closeFolder();

    void run(Path folder);

    void moved(Path from, Path to);

    void deleted(Path path);

    default void openSettings(Path folder) {
        open(folder.resolve(RequestDocument.FOLDER_FILE));
    }
}
