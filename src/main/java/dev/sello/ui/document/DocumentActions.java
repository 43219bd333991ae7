package dev.sello.ui.document;

import dev.sello.ui.request.RequestActions;
import dev.sello.ui.scripts.ScriptLine;

/** What an open request can ask of the window. */
public interface DocumentActions extends RequestActions {
    void saveAs();

    void send();

    void close();

    /** Opens the Scripts tab of the request or folder that has the line. */
    void showScript(ScriptLine line);
}
