package dev.sello.script.sandbox;

import dev.sello.platform.files.Resources;

/** The JavaScript that ships with Sello, by the names that its modules use for each other. */
final class ScriptFiles {
    private ScriptFiles() {}

    static String read(String name) {
        if (!name.matches("[a-z0-9-]+(/[a-z0-9-]+)*")) {
            throw new IllegalArgumentException("not a module's name");
        }
        return Resources.text("script/" + name + ".js");
    }
}
