package dev.sello.ui.views;

import dev.sello.content.Media;
import dev.sello.content.Syntax;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.content.views.JsonTable;
import dev.sello.content.views.PageText;
import dev.sello.platform.bytes.Bytes;
import dev.sello.ui.services.Services;
import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import org.jspecify.annotations.Nullable;

/** The view that a body has besides its text. The node is null unless the view was asked for. */
public record OtherView(String title, @Nullable Supplier<Node> node, String note) {
    public static final OtherView NONE = new OtherView("", null, "");

    /** Reads the body, so it runs in the background. The filtered text is what the table is made of. */
    public static OtherView of(Media media, Bytes body, Bytes filtered, boolean wanted, Services services)
            throws IOException {
        if (media.html()) {
            PageText page = wanted ? PageText.read(media.asUtf8(body.stream())) : null;
            return new OtherView("Preview", page == null ? null : () -> PagePreview.of(page), "");
        }
        List<JsonValue> objects = media.syntax() == Syntax.JSON ? JsonTable.objectsIn(filtered) : List.of();
        if (objects.isEmpty()) {
            return NONE;
        }
        if (!wanted) {
            return new OtherView("Table", null, "");
        }
        JsonTable table = JsonTable.of(objects);
        return new OtherView("Table", () -> new BodyTable(table, services), table.note());
    }
}
