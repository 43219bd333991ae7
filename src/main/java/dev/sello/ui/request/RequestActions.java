package dev.sello.ui.request;

/** What a request's tabs and error pages can ask of the window. */
public interface RequestActions {
    void save();

    void openSettings(String page);
}
