package dev.sello.ui.collection;

import java.nio.file.Path;

/** What the Files pane can ask of the window. */
public interface CollectionActions {
    void open(Path file);

    void chooseFolder();

    void closeFolder();

    void run(Path folder);

    void moved(Path from, Path to);

    void deleted(Path path);
}
