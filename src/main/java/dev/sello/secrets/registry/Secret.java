package dev.sello.secrets.registry;

import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the registry says about a secret without being unlocked. */
public record Secret(String name, String provider, String tool, long places) {
    public Map<String, @Nullable Object> toJson() {
        return Json.object("name", name, "provider", provider, "tool", tool, "places", places);
    }

    static Secret fromJson(Tree json) {
        return new Secret(
                json.text("name"),
                json.text("provider"),
                json.text("tool"),
                json.get("places").number(0));
    }
}
