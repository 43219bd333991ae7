package dev.sello.ui.views;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.copy;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.content.views.Decoded;
import dev.sello.platform.bytes.Bytes;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.services.Services;
import java.time.ZoneId;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The menu item that decodes a value, and the sheet that shows the result. */
public final class DecodeOffers {
    private DecodeOffers() {}

    public static List<MenuItem> at(Bytes text, long position, Services services) {
        return Decoded.at(text, position, ZoneId.systemDefault())
                .map(decoded -> List.of(
                        new SeparatorMenuItem(), item("Decode " + name(decoded), () -> show(decoded, services))))
                .orElse(List.of());
    }

    private static String name(Decoded decoded) {
        return switch (decoded.encoding()) {
            case JWT -> "JWT";
            case BASE64 -> "base64";
            case UNIX_TIME -> "Unix time";
        };
    }

    private static void show(Decoded decoded, Services services) {
        VBox parts = column("sheet-body");
        for (Decoded.Part part : decoded.parts()) {
            Button copier = iconButton(Feather.COPY, "Copy: " + part.name(), () -> {
                copy(part.text());
                services.toasts().show("Copied");
            });
            parts.getChildren()
                    .add(column(
                            "decoded",
                            row("decoded-name", label(part.name(), "caption"), spacer(), copier),
                            paragraph(part.text(), "code", "code-block")));
        }
        if (decoded.encoding() == Decoded.Encoding.JWT) {
            parts.getChildren().add(0, paragraph("The signature is not checked.", "muted"));
        }
        services.sheets()
                .show(new Sheet("Decoded " + name(decoded), scrolling(parts)).choice("Done", () -> {}, "accent"));
    }
}
