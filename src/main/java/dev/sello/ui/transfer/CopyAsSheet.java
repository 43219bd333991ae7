package dev.sello.ui.transfer;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Syntax;
import dev.sello.problem.Failure;
import dev.sello.send.RequestSource;
import dev.sello.send.context.RequestContext;
import dev.sello.send.context.SendSettings;
import dev.sello.transfer.exporter.Language;
import dev.sello.ui.async.Latest;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.ShownText;
import dev.sello.ui.text.Viewer;
import java.util.Arrays;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** Shows a request as a command or as code. */
public final class CopyAsSheet {
    private CopyAsSheet() {}

    public static void open(RequestSource source, SendSettings options, Services services) {
        VBox content = new VBox();
        Sheet sheet = new Sheet("Copy as", content).sized(760, 520);
        Viewer viewer = grow(styled(new Viewer("Code", false, services, sheet.lifetime()), "inset"));
        Picker<Choice> language = styled(
                new Picker<>(
                        "Language",
                        Arrays.stream(Language.values()).map(Choice::new).toList()),
                "small");
        CheckBox reveal = new CheckBox("Reveal secrets");
        StackPane notice = new StackPane();
        Button copy = sheet.action(
                "Copy",
                () -> {
                    viewer.copyAll();
                    sheet.close();
                },
                "accent");
        Latest exporting = new Latest(services.background());
        Runnable update = () -> {
            Language chosen = language.getValue().language();
            boolean revealed = reveal.isSelected();
            copy.setDisable(true);
            exporting.run(
                    () -> render(
                            chosen,
                            source,
                            services.contexts().load(source.folder(), source.file(), options),
                            revealed),
                    rendered -> {
                        viewer.show(rendered.code());
                        copy.setDisable(rendered.failed() || exporting.isBusy());
                        notice.getChildren()
                                .setAll(styled(
                                        rendered.failed()
                                                ? Notices.error(rendered.note())
                                                : Notices.info(rendered.note()),
                                        "flush"));
                        show(notice, !rendered.note().isEmpty());
                    });
        };
        language.onPick(update);
        reveal.setOnAction(event -> update.run());
        content.getChildren().addAll(row("sheet-strip", language, spacer(), reveal), notice, viewer);
        services.sheets().show(sheet.focusing(language));
        update.run();
    }

    private record Choice(Language language) {
        @Override
        public String toString() {
            return language.title();
        }
    }

    private record Rendered(ShownText code, String note, boolean failed) {}

    private static Rendered render(Language language, RequestSource source, RequestContext context, boolean reveal) {
        try {
            Language.Code code = language.export(source, context, reveal);
            return new Rendered(
                    ShownText.of(code.text(), Syntax.PLAIN),
                    code.variables().isEmpty()
                            ? ""
                            : "Set these environment variables before running it: "
                                    + String.join(", ", code.variables()) + ".",
                    false);
        } catch (Failure failure) {
            return new Rendered(ShownText.of("", Syntax.PLAIN), Notices.brief(failure.problem()), true);
        }
    }
}
