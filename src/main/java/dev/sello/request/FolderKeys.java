package dev.sello.request;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What only a folder's settings have. The rest of them is a request without a URL or a body.
 *
 * @param root whether the search for outer settings stops here
 * @param environments the variables of each, in file order
 */
public record FolderKeys(boolean root, Map<String, List<Field>> environments) {
    public static final FolderKeys NONE = new FolderKeys(false, Map.of());

    public FolderKeys {
        environments = Collections.unmodifiableMap(new LinkedHashMap<>(environments));
    }

    @Override
    public String toString() {
        return "FolderKeys" + environments.keySet();
    }
}
