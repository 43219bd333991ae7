package dev.sello.ui.transfer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PostmanExportFlowTest extends WindowTest {
    @Test
    void aFolderIsExportedWithoutItsSecretAndSaysWhatWasLeftOut() throws IOException {
        write("pets/list.cartero", """
    version = 1
    url = "http://127.0.0.1/pets"
    method = "GET"

    [headers]
    X-Api-Key = "hunter2"

    [scripts]
    api = "bruno"
    before = "bru.setVar('a', 1)"
    """);
        write("other.cartero", "version = 1\nurl = \"http://127.0.0.1/toys\"\nmethod = \"GET\"\n");
        launch(project);
        Path collection = project.resolveSibling("pets.postman_collection.json");
        picked.add(collection);
        chooseFromMenu("Folder pets", "Export for Postman…");
        sees("Exported pets.postman_collection.json", "These need your attention", "list.cartero");
        click("Done");
        assertThat(Files.readString(collection))
                .contains("v2.1.0", "/pets", "X-Api-Key")
                .doesNotContain("hunter2", "/toys", "bru.setVar");
    }
}
