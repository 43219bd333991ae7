package dev.sello.ui.transfer;

import dev.sello.collection.FolderFiles;
import dev.sello.content.Units;
import dev.sello.transfer.postman.PostmanExport;
import dev.sello.ui.services.Services;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Asks where a folder's Postman collection goes, writes it, and shows what did not carry over. */
public final class PostmanExportFlow {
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
        List<String> lines = Stream.concat(
                        Stream.of(done + ". These need your attention:"),
                        export.warnings().stream()
                                .map(warning -> warning.describeInWindow().replace(folder + File.separator, "")))
                .toList();
        services.sheets().list("Exported for Postman", lines);
    }
}
