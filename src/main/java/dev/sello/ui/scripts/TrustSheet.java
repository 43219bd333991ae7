package dev.sello.ui.scripts;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Syntax;
import dev.sello.platform.files.FileErrors;
import dev.sello.request.Scripts;
import dev.sello.script.FileScripts;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.ShownText;
import dev.sello.ui.text.Viewer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;

/** Shows scripts from elsewhere, and asks whether they may run. */
final class TrustSheet {
    private TrustSheet() {}

    static Sheet of(
            Optional<ScriptTrust.Home> home, List<FileScripts> scripts, Services services, Consumer<Boolean> answer) {
        VBox body = column(
                "sheet-body",
                paragraph(
                        "These scripts were not typed or imported here. A script can read your variables and secrets, and send them anywhere."));
        Sheet sheet = new Sheet(
                        home.map(found -> "Run the scripts in " + found.folder().getFileName() + "?")
                                .orElse("Run these scripts?"),
                        body)
                .sized(680, 480);
        Viewer viewer = grow(styled(new Viewer("Scripts to run", false, services, sheet.lifetime()), "script-review"));
        body.getChildren().add(viewer);
        home.ifPresent(found -> body.getChildren()
                .add(paragraph(
                        "Your answer holds for every script in "
                                + services.folders().abbreviate(found.folder())
                                + ", also for later ones. Settings > Security can forget it.",
                        "muted",
                        "small-text")));
        Button cancel = sheet.action("Cancel", sheet::close);
        Consumer<Boolean> choose = runs -> {
            answer.accept(runs);
            sheet.close();
        };
        sheet.action("Send without scripts", () -> choose.accept(false));
        Button run = sheet.action("Run", () -> choose.accept(true), "accent");
        run.setDisable(true);
        services.background().run(() -> ShownText.of(listing(home, scripts), Syntax.JAVASCRIPT), text -> {
            if (!sheet.lifetime().hasEnded()) {
                viewer.show(text);
                run.setDisable(false);
            }
        });
        // The Enter that sent the request must not also answer the question.
        return sheet.focusing(cancel);
    }

    private static String listing(Optional<ScriptTrust.Home> home, List<FileScripts> scripts) {
        List<String> parts = new ArrayList<>();
        for (Scripts.Phase phase : Scripts.Phase.values()) {
            for (FileScripts one : scripts) {
                String source = one.scripts().source(phase);
                if (!source.isBlank()) {
                    parts.add("// " + nameOf(home, one.file()) + ", " + phase.key() + " the send\n" + source.strip());
                }
            }
        }
        return String.join("\n\n", parts);
    }

    private static String nameOf(Optional<ScriptTrust.Home> home, @Nullable Path file) {
        return file == null
                ? "This request"
                : home.map(found -> found.folder().relativize(FileErrors.realPath(file)))
                        .orElse(file)
                        .toString();
    }
}
