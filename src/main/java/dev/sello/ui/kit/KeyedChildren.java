package dev.sello.ui.kit;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/**
 * Shows one node for each key, and leaves in place the nodes of keys that stay. A node that is replaced loses the
 * keyboard, and a click that has begun on it.
 */
public final class KeyedChildren<K> {
    private final Pane parent;
    private Map<K, Node> shown = Map.of();

    public KeyedChildren(Pane parent) {
        this.parent = parent;
    }

    public void show(List<K> keys, Function<K, Node> build) {
        Map<K, Node> next = new LinkedHashMap<>();
        keys.forEach(key -> next.computeIfAbsent(key, shown.containsKey(key) ? shown::get : build));
        shown = next;
        List<Node> children = parent.getChildren();
        children.retainAll(new HashSet<>(next.values()));
        int index = 0;
        for (Node node : next.values()) {
            if (index == children.size() || !children.get(index).equals(node)) {
                children.remove(node);
                children.add(index, node);
            }
            index++;
        }
    }
}
