package dev.sello.script;

import java.util.List;

/** How a front treats scripts. It is called on the sending thread. */
public interface ScriptPolicy {

    void print(ConsoleLine line);

    /** Whether they run; if not, the request goes without them. It may block to ask, and may throw to stop the send. */
    default boolean allows(List<FileScripts> scripts) {
        return true;
    }
}
