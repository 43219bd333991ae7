package dev.sello.ui.document;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.store.session.Drafts;
import dev.sello.store.session.SingleWindow;
import dev.sello.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import javafx.event.Event;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.junit.jupiter.api.Test;

class NothingIsLostTest extends WindowTest {
    @Test
    void closingADirtyTabAsks() {
        launch(request("r", "GET", "old"));
        fill("URL", "new");
        find("Unsaved edits");
        shortcut(KeyCode.W);
        click("Cancel");
        assertThat(valueOf("URL")).isEqualTo("new");
        shortcut(KeyCode.W);
        click("Don't save");
        assertThat(read("r.cartero")).contains("old");
        click("Open r");
        fill("URL", "newer");
        shortcut(KeyCode.W);
        click("Save");
        sees("Try the examples");
        assertThat(read("r.cartero")).contains("newer");
        eventually(() -> assertThat(new Drafts(folders()).load(problem -> {})).isEmpty());
    }

    @Test
    void closingRightAfterSavingDoesNotAsk() {
        launch(request("r", "GET", "old"));
        fill("URL", "new");
        shortcutsAtOnce(KeyCode.S, KeyCode.W);
        sees("Try the examples");
        assertThat(read("r.cartero")).contains("new");
    }

    @Test
    void aRunRightAfterSavingSendsWhatWasSaved() {
        launch(project, request("r", "GET", "/old"));
        fill("URL", server.url("/new"));
        shortcutsAtOnce(KeyCode.S, KeyCode.R);
        sees("1 passed");
        assertThat(server.last().target()).isEqualTo("/new");
        assertThat(screen()).doesNotContain("without the edits");
    }

    /** No background work can have its outcome between them. */
    private void shortcutsAtOnce(KeyCode... keys) {
        robot.interact(() -> Stream.of(keys)
                .forEach(key -> Event.fireEvent(
                        stage.getScene().getFocusOwner(),
                        new KeyEvent(KeyEvent.KEY_PRESSED, "", "", key, false, true, false, false))));
    }

    @Test
    void draftsAreOnDiskWithoutQuittingAndComeBack() {
        launch(request("r", "GET", "old", "# note"), request("clean", "GET", "c"));
        fill("URL", "edited");
        shortcut(KeyCode.T);
        type("unsaved");
        eventually(() -> assertThat(new Drafts(folders()).load(problem -> {}))
                .map(draft -> draft.document().request().url())
                .containsExactlyInAnyOrder("edited", "unsaved"));
        quit();
        launch();
        assertThat(valueOf("URL")).isEqualTo("unsaved");
        sees("clean");
        click("r");
        assertThat(valueOf("URL")).isEqualTo("edited");
        shortcut(KeyCode.S);
        eventually(() -> assertThat(read("r.cartero")).contains("edited", "# note"));
    }

    @Test
    void aFileThatChangedWhileClosedIsNotOverwrittenByItsDraft() {
        launch(request("r", "GET", "old"));
        fill("URL", "mine");
        quit();
        request("r", "GET", "theirs");
        launch();
        sees("The file has changed on disk");
        shortcut(KeyCode.S);
        click("OK");
        assertThat(read("r.cartero")).contains("theirs");
        click("Reload from disk");
        eventually(() -> assertThat(valueOf("URL")).isEqualTo("theirs"));
    }

    @Test
    void aCleanTabFollowsItsFileAndADirtyOneAsks() throws IOException {
        Path file = request("r", "GET", "one");
        launch(file);
        request("r", "GET", "second");
        eventually(() -> assertThat(valueOf("URL")).isEqualTo("second"));
        Files.move(file, project.resolve("renamed.cartero"));
        sees("renamed");
        fill("URL", "mine");
        request("renamed", "GET", "third", "# theirs");
        click("Keep my edits");
        seesNo("changed on disk");
        shortcut(KeyCode.S);
        eventually(() -> assertThat(read("renamed.cartero")).contains("mine", "# theirs"));
        Files.delete(project.resolve("renamed.cartero"));
        sees("moved or deleted");
        assertThat(valueOf("URL")).isEqualTo("mine");
    }

    @Test
    void aFileThatCannotBeReadIsNeverOverwritten() {
        launch(write("r.cartero", "version = 1\nurl = oops\n"));
        sees("This request file is broken", "r.cartero, line 2");
        shortcut(KeyCode.S);
        assertThat(read("r.cartero")).contains("oops");
        request("r", "GET", "mended");
        fill("URL", "mine");
        write("r.cartero", "<<<<<<< conflict");
        shortcut(KeyCode.S);
        sees("Your edits are kept", "does not overwrite it");
        assertThat(read("r.cartero")).isEqualTo("<<<<<<< conflict");
    }

    @Test
    void aFailedSaveKeepsTheDraft() {
        launch();
        shortcut(KeyCode.T);
        type("precious");
        picked.add(write("file", "").resolve("r.cartero"));
        shortcut(KeyCode.S);
        sees("Not saved", "Cannot write it");
        eventually(() -> assertThat(new Drafts(folders()).load(problem -> {})).hasSize(1));
    }

    @Test
    void aSecondProcessHandsOverInsteadOfSharingTheStores() {
        List<List<String>> received = new CopyOnWriteArrayList<>();
        try (SingleWindow first = SingleWindow.claimOrSend(folders(), List.of()).orElseThrow()) {
            first.listen(received::add);
            assertThat(SingleWindow.claimOrSend(folders(), List.of("FILES", "é")))
                    .isEmpty();
        }
        assertThat(received).containsExactly(List.of("FILES", "é"));
    }
}
