package dev.sello.openapi;

import dev.sello.platform.text.Tree;
import dev.sello.request.Percent;
import java.util.List;

/** JSON Pointers, and the local references that hold them. */
final class Pointers {
    private Pointers() {}

    static String step(String name) {
        return "/" + name.replace("~", "~0").replace("/", "~1");
    }

    /** The pointer of a reference that starts with {@code #}. */
    static String of(String reference) {
        return Percent.decode(reference.substring(1));
    }

    static Tree follow(Tree root, String pointer) {
        if (!pointer.startsWith("/")) {
            return pointer.isEmpty() ? root : new Tree(null);
        }
        Tree node = root;
        for (String step : pointer.substring(1).split("/", -1)) {
            node = node.value() instanceof List<?> list
                            && step.matches("[0-9]{1,9}")
                            && Integer.parseInt(step) < list.size()
                    ? new Tree(list.get(Integer.parseInt(step)))
                    : node.get(step.replace("~1", "/").replace("~0", "~"));
        }
        return node;
    }
}
