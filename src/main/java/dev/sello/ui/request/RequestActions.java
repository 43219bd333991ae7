package dev.sello.ui.request;

import dev.sello.ui.graphql.SchemaSource;
import java.nio.file.Path;

/** What a request's tabs and error pages can ask of the window. */
public interface RequestActions {
    void save();

    /** Opens a request, or a folder's settings, in a tab. */
    void open(Path file);

    void openSettings(String page);

    SchemaSource schema();
}
