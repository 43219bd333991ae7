package dev.sello.ui.document;

import dev.sello.ui.request.RequestActions;

/** What an open request can ask of the window. */
public interface DocumentActions extends RequestActions {
    void saveAs();

    void send();

    void close();
}
