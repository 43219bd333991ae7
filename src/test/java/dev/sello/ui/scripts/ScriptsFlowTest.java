package dev.sello.ui.scripts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.ui.WindowTest;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Sections;
import java.nio.file.Path;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;

class ScriptsFlowTest extends WindowTest {
    private static final String BEFORE = "Script before the send";
    private static final String QUESTION = "were not typed or imported here";

    private Path scripted(String name, String before) {
        return request(name, "GET", "/" + name, "[scripts]", "before = '''", before + "'''");
    }

    private void openScripts() {
        Sections tabs = (Sections)
                find(node -> node instanceof Sections && node.getStyleClass().contains("request"));
        robot.interact(() -> tabs.select("Scripts"));
    }

    private void isAsked() {
        shortcut(KeyCode.ENTER);
        sees(QUESTION);
    }

    @Test
    void aTypedScriptIsCompletedAndRunsUnaskedAlsoAfterARestart() {
        launch(request("a", "GET", "/a"));
        openScripts();
        sees("Runs before the request is sent.");
        fill(BEFORE, "console.wa");
        press(KeyCode.SHIFT);
        sees("(...values)");
        press(KeyCode.ENTER);
        type("('careful');");
        click("After");
        choose("Snippets", "Keep a value for later");
        assertThat(valueOf("Script after the send")).startsWith("pm.environment.set(");
        shortcut(KeyCode.S);
        eventually(() -> assertThat(read("a.cartero")).contains("console.warn('careful');", "pm.environment.set("));
        quit();
        launch();
        sendActive();
        click("Console");
        sees("warn  careful");
    }

    @Test
    void anEditedScriptFromElsewhereIsAskedAboutOnceUntilForgotten() {
        launch(scripted("a", "console.log('theirs')"));
        openScripts();
        click(BEFORE);
        shortcut(KeyCode.END);
        type(";");
        isAsked();
        sees("// a.cartero, before the send\nconsole.log('theirs');");
        click("Cancel");
        sees("The request was cancelled.");
        assertThat(server.all()).isEmpty();
        isAsked();
        click("Send without scripts");
        click("Console");
        sees("Sent without scripts, as you chose.");
        quit();
        launch();
        sendActive();
        shortcut(KeyCode.COMMA);
        click("Security");
        Button forget = (Button) find("Forget " + project.getFileName());
        robot.interact(forget::fire);
        sees("No answers are remembered.");
        click("Close");
        isAsked();
        click("Run");
        click("Console");
        sees("log   theirs");
        sendActive();
    }

    @Test
    void typingAScriptDoesNotVouchForTheFolders() {
        write("sello.toml", "[scripts]\nbefore = 'console.log(1)'\n");
        launch(request("a", "GET", "/a"));
        openScripts();
        fill(BEFORE, "2;");
        isAsked();
        sees("// sello.toml, before the send");
        robot.interact(() -> ((Sheet) stage.getScene().lookup(".scrim")).close());
        click("Open the script of " + project.getFileName());
        sees("Folder settings", "console.log(1)");
        shortcut(KeyCode.F);
        type("log");
        sees("1 of 1");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void aScriptThatThrowsKeepsItsBoundedConsoleAndLeadsToItsLine() {
        launch(scripted("a", "for (let i = 0; i < 1001; i++) console.log(i);\nmissing();\n1;"));
        isAsked();
        click("Run");
        click("Go to the line");
        CodeArea editor = (CodeArea) find(BEFORE);
        assertThat(onFx(editor::getSelectedText)).isEqualTo("missing();");
        click("Console");
        sees("The first 1,000 of 1,001 lines", "log   999");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void aRunAsksOnceAndEndsIfTheQuestionIsCancelled() {
        scripted("a", "pm.test('t', () => {});");
        scripted("b", "pm.test('t', () => { throw new Error('no'); });");
        request("c", "GET", "/c");
        launch(project);
        shortcut(KeyCode.R);
        click("Cancel");
        sees("2 skipped");
        assertThat(server.all()).isEmpty();
        shortcut(KeyCode.R);
        sees(QUESTION);
        click("Run");
        sees("2 passed, 1 failed in");
        assertThat(server.all()).hasSize(3);
    }

    @Test
    void quittingWhileAskedAnswersNothing() {
        launch(scripted("a", "1;"));
        isAsked();
        quit();
        launch();
        isAsked();
        press(KeyCode.ENTER);
        sees("The request was cancelled.");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void aRequestFromAScriptIsListedAsSentFirst() {
        launch(scripted("a", "await pm.sendRequest('" + server.url("/side") + "');"));
        isAsked();
        click("Run");
        sees("Sent first");
        find("GET " + server.url("/side"));
        seesNo("Console");
    }
}
