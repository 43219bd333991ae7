package dev.sello.transfer.openapi;

import dev.sello.openapi.ApiDocument;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Place;
import dev.sello.request.Field;
import dev.sello.request.FolderKeys;
import dev.sello.transfer.batch.Batch;
import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads OpenAPI 3 and Swagger 2. Operations are grouped by their first tag. */
public final class OpenApiImporter {
    private final ApiDocument document;
    private final Batch batch;

    public OpenApiImporter(Tree root, Place place, Batch batch) {
        this.document = ApiDocument.of(root, place);
        this.batch = batch;
    }

    public void read(Batch.Folder top) {
        Tree root = document.root();
        Api api = Api.of(document, batch::note);
        if (root.get("webhooks").isPresent()) {
            batch.note("webhooks", "they do not carry over.");
        }
        batch.configure(
                top,
                own -> own.withAuth(api.auth())
                        .withDescription(
                                document.resolve(root.get("info")).text("title").strip()));
        batch.define(top, Field.of(ApiOperation.BASE, api.baseUrl()));
        if (root.get("servers").items().size() > 1) {
            defineServers(top);
        }
        if (top.parent == null && new File(document.place().file()).isFile()) {
            batch.origins.readFrom(Path.of(document.place().file()));
        }
        Map<String, Batch.Folder> folders = new HashMap<>(Map.of("", top));
        for (ApiOperation operation : api.operations()) {
            Batch.Folder folder = folders.computeIfAbsent(operation.tag(), tag -> {
                Batch.Folder made = new Batch.Folder(top, tag);
                batch.configure(made, own -> own.withDescription(api.describe(tag)));
                return made;
            });
            batch.origins.add(batch.add(folder, operation.name(), operation.under(api.auth())), operation.note());
        }
    }

    /** Each of several documents has a folder, whose environments are its own. */
    private void defineServers(Batch.Folder top) {
        Map<String, List<Field>> environments = new LinkedHashMap<>();
        Servers.named(document.root(), text -> batch.note("servers", text))
                .forEach((name, url) -> environments.put(name, List.of(Field.of(ApiOperation.BASE, url))));
        if (top.parent == null) {
            environments.forEach((name, rows) -> batch.define(name, rows.get(0)));
        } else {
            batch.configure(top, own -> own.withFolder(new FolderKeys(false, environments)));
        }
    }
}
