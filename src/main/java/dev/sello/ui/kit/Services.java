package dev.sello.ui.kit;

import dev.sello.files.DataFolders;
import dev.sello.run.Engine;
import java.util.Map;

/** What the parts of the window share. */
public record Services(
        DataFolders folders,
        Map<String, String> environment,
        Engine engine,
        Preferences preferences,
        Background background,
        Sheets sheets,
        Toasts toasts,
        FilePicker picker) {
    @Override
    public String toString() {
        return "Services";
    }
}
