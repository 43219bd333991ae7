package dev.sello.ui.views;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.contextMenu;
import static dev.sello.ui.kit.Controls.copy;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.scrolling;

import dev.sello.content.views.PageText;
import dev.sello.ui.kit.Notices;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** An HTML page's text, set for reading. */
public final class PagePreview {
    private PagePreview() {}

    public static Node of(PageText page) {
        if (page.blocks().isEmpty() && !page.cut()) {
            return Notices.empty(
                    Feather.FILE_TEXT, "No text", "The page may need its scripts, which the preview does not run.");
        }
        VBox column = column("page-preview");
        for (PageText.Block block : page.blocks()) {
            Label text =
                    switch (block.role()) {
                        case TITLE -> paragraph(block.text(), "page-title");
                        case HEADING -> paragraph(block.text(), "headline");
                        case PARAGRAPH -> paragraph(block.text());
                        case ITEM -> paragraph(block.text(), "page-item");
                        case CODE -> paragraph(block.text(), "code", "code-block");
                        case ROW -> paragraph(block.text(), "page-row");
                    };
            contextMenu(text, event -> List.of(item("Copy", () -> copy(block.text()))));
            column.getChildren().add(text);
        }
        if (page.cut()) {
            column.getChildren().add(Notices.info("The preview ends here. Plain has the whole page."));
        }
        return scrolling(column);
    }
}
