package dev.sello.ui.transfer;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.scrolling;

import dev.sello.collection.FolderFiles;
import dev.sello.content.Units;
import dev.sello.transfer.postman.PostmanExport;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.services.Services;
import java.io.File;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.scene.Node;

/** Asks where a folder's Postman collection goes, writes it, and shows what did not carry over. */
public final class PostmanExportFlow {
    private static final int MOST_WARNINGS = 200;

    private PostmanExportFlow() {}

    public static void start(Path folder, Services services) {
        services.picker()
                .saveAs("Export for Postman", folder.getParent(), folder.getFileName() + PostmanExport.EXTENSION)
                .ifPresent(file -> services.background()
                        .run(
                                () -> {
                                    PostmanExport export = PostmanExport.of(
                                            folder,
                                            new FolderFiles(services.folders().userHome()));
                                    export.write(file);
                                    return export;
                                },
                                export -> report(export, folder, file, services)));
    }

    private static void report(PostmanExport export, Path folder, Path file, Services services) {
        String done = "Exported " + file.getFileName()
                + (export.environments().isEmpty()
                        ? ""
                        : " and " + Units.count(export.environments().size(), "environment"));
        if (export.warnings().isEmpty()) {
            services.toasts().show(done);
            return;
        }
        Stream<String> lines = export.warnings().stream()
                .limit(MOST_WARNINGS)
                .map(warning -> warning.describeInWindow().replace(folder + File.separator, ""));
        Stream<String> more = export.warnings().size() > MOST_WARNINGS
                ? Stream.of("and more; sello export postman lists them all.")
                : Stream.of();
        Sheet sheet = new Sheet(
                        "Exported for Postman",
                        scrolling(column(
                                "sheet-body",
                                Stream.of(Stream.of(done + ". These need your attention:"), lines, more)
                                        .flatMap(part -> part)
                                        .map(line -> paragraph(line))
                                        .toArray(Node[]::new))))
                .sized(640, 360);
        services.sheets().show(sheet.focusing(sheet.action("Done", sheet::close, "accent")));
    }
}
