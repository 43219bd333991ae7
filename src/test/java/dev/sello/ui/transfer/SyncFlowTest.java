package dev.sello.ui.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.ui.WindowTest;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class SyncFlowTest extends WindowTest {
    private static final String API = "openapi: 3.0.3\npaths:\n  /pets: {get: {operationId: list, parameters: []}}\n";

    @Test
    void aSyncIsPreviewedAndOpenTabsFollow() {
        Path document = write("../api.yaml", API);
        sello("import", "openapi", document.toString(), "-o", ".").succeeded();
        write(
                "../api.yaml",
                API.replace("[]", "[{name: page, in: query, required: true, example: 2}]")
                        + "  /toys: {get: {operationId: toys}}\n");
        launch(project, project.resolve("list.cartero"));
        picked.add(document);
        chooseFromMenu("Files", "Sync with OpenAPI…");
        sees("1 added, 1 changed", "gains query page");
        assertThat(read("list.cartero")).doesNotContain("page");
        click("Sync");
        find("Request 01-toys");
        sees("/pets?page=2");
    }
}
