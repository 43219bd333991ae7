package dev.sello.script.sandbox;

import dev.sello.platform.text.Tree;
import java.io.IOException;

/** Sello's side of a running script. */
public interface ScriptHost {
    /** Takes a message, and returns the JSON value of its reply. A failure becomes an error that the script can catch. */
    Tree receive(Tree message) throws IOException;
}
