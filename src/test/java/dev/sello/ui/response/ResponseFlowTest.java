package dev.sello.ui.response;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.Main;
import dev.sello.testing.RawServer;
import dev.sello.ui.WindowTest;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ResponseFlowTest extends WindowTest {
    @BeforeEach
    void open() {
        launch(request("r", "GET", "/"));
    }

    private static String clipboard() {
        return onFx(() -> Clipboard.getSystemClipboard().getString());
    }

    @Test
    void jsonIsFormattedFilteredCopiedAndSavedWithItsTokens() {
        String body = "{\"id\":9007199254740993,\"p\":2.50,\"p\":1E+400}";
        server.answer(RawServer.json(body, "Set-Cookie: a=1", "Set-Cookie: b=2"));
        sendActive();
        sees("200 OK", "{\n  \"id\": 9007199254740993,\n  \"p\": 2.50,\n  \"p\": 1E+400\n}");
        click("Plain");
        sees(body);
        click("Filter with JSONPath");
        type("$.id");
        seesNo("2.50");
        click("Copy the response");
        eventually(() -> assertThat(clipboard()).isEqualTo("9007199254740993"));
        picked.add(project.resolve("saved.json"));
        click("Save the response");
        eventually(() -> assertThat(read("saved.json")).isEqualTo(body));
        click("Headers");
        sees("a=1", "b=2", "Waiting", "Download");
    }

    @Test
    void aLargeBodyIsScrolledSearchedSelectedAndCopied() {
        String body =
                IntStream.range(0, 150_000).mapToObj(i -> "{\"n\":" + i + "}").collect(joining(",", "[", "]"));
        server.answer(RawServer.json(body));
        sendActive();
        sees("\"n\": 3");
        shortcut(KeyCode.F);
        type(": 14999");
        sees("1 of 11", "\"n\": 14999\n");
        press(KeyCode.SHIFT, KeyCode.ENTER);
        sees("11 of 11", "\"n\": 149999");
        press(KeyCode.ESCAPE);
        shortcut(KeyCode.C);
        eventually(() -> assertThat(clipboard()).isEqualTo(": 14999"));
        press(KeyCode.HOME);
        sees("\"n\": 0");
        click("Plain");
        sees("[{\"n\":0},{\"n\":1}");
        click(() -> find(node -> node.getStyleClass().contains("large-viewer")));
        press(KeyCode.END);
        sees("9}]");
        shortcut(KeyCode.A);
        shortcut(KeyCode.C);
        eventually(() -> assertThat(body.equals(clipboard())).isTrue());
    }

    @Test
    void anEventStreamShowsAsItArrivesAndEscapeStopsIt() {
        CountDownLatch closed = new CountDownLatch(1);
        server.answer((arrived, socket) -> {
            RawServer.send(socket, "HTTP/1.1 200 OK\r\nContent-Type: text/event-stream\r\n\r\ndata: first\n\n");
            find("Received: first");
            RawServer.send(socket, "event: tick\ndata: second\n\n");
            socket.getInputStream().read();
            closed.countDown();
        });
        sendActive();
        find("Received: second");
        sees("tick", "Connected");
        click("Raw");
        sees("data: second");
        press(KeyCode.ESCAPE);
        sees("Incomplete. You stopped it.", "data: second");
        eventually(() -> assertThat(closed.getCount()).isZero());
    }

    @Test
    void cancelEndsAWaitAndAFailureHasItsOwnPage() throws IOException {
        server.answer((arrived, socket) -> socket.getInputStream().read());
        sendActive();
        sees("Waiting for the response");
        click("Cancel");
        sees("The request was cancelled.");
        server.close();
        click("Send again");
        sees("Connection refused", "Check that the server is running", "r.cartero, line 2");
    }

    @Test
    void otherKindsOfBodyAndRedirectsAreShown() throws IOException {
        server.answer(RawServer.reply(
                200,
                new byte[] {(byte) 0xe1, (byte) 0xe2, (byte) 0xe3},
                "Content-Type: text/plain; charset=windows-1253"));
        sendActive();
        sees("αβγ");
        server.answer(RawServer.reply(
                200, Main.class.getResourceAsStream("ui/icon.png").readAllBytes(), "Content-Type: image/png"));
        sendActive();
        sees("256 × 256");
        click("Hex");
        sees("00000000  89 50 4e 47");
        shortcut(KeyCode.COMMA);
        click("Network");
        click("Follow redirects");
        click("Close");
        server.on("/", RawServer.reply(302, "", "Location: /next"));
        sendActive();
        click("Redirects");
        sees("302 Found", "GET " + server.url("/next"));
    }

    @Test
    void closedTabsLeaveNoEditorBehind() {
        Path file = request("json", "POST", "/", "[body]", "type = 'raw'", "format = 'json'", "body = '{}'");
        List<WeakReference<Node>> editors = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            robot.interact(() -> window.open(List.of(file)));
            find("Request body");
            sendActive();
            Stream.of("Request body", "URL", "Response body")
                    .forEach(name -> editors.add(new WeakReference<>(find(name))));
            shortcut(KeyCode.W);
        }
        pointAt("URL");
        eventually(() -> {
            System.gc();
            assertThat(editors.stream().filter(editor -> editor.get() != null).count())
                    .isZero();
        });
    }

    @Test
    void everyControlHasAnAccessibleName() {
        sendActive();
        sees("200 OK");
        for (String tab : List.of("Params", "Headers", "Variables", "Auth", "Body")) {
            requestTab(tab);
            assertThat(visible())
                    .filteredOn(node -> node instanceof ButtonBase || node instanceof TextInputControl)
                    .allMatch(node -> node.getAccessibleText() != null
                            || (node instanceof Labeled labeled
                                    && !labeled.getText().isEmpty()));
        }
    }

    @Test
    void aLongStatusWrapsItsFiguresInANarrowWindow() {
        server.answer(RawServer.reply(431, "{}"));
        sendActive();
        sees("431 Request Header Fields Too Large");
        robot.interact(() -> {
            Region root = (Region) stage.getScene().getRoot();
            root.setManaged(false);
            root.resize(900, 600);
        });
        Node save = find("Save the response");
        eventually(() -> assertThat(
                        onFx(() -> save.localToScene(save.getLayoutBounds()).getMaxX()))
                .isLessThan(900));
    }

    @Test
    void findKeepsItsPlaceWhenALargeBodyIsComplete() {
        CountDownLatch stepped = new CountDownLatch(1);
        server.answer((arrived, socket) -> {
            RawServer.send(socket, "HTTP/1.1 200 OK\r\nContent-Type: text/plain\r\n\r\nlot 1\nlot 2\n");
            stepped.await();
            RawServer.send(socket, "more\n".repeat(20_000) + "lot 3\n");
            socket.close();
        });
        sendActive();
        sees("lot 2");
        shortcut(KeyCode.F);
        type("lot");
        sees("1 of 2");
        press(KeyCode.ENTER);
        sees("2 of 2");
        stepped.countDown();
        sees("2 of 3");
    }

    @Test
    void wrappedFiguresKeepTheirHeightAboveATallBody() {
        server.answer(RawServer.reply(431, "data: a\n\n", "Content-Type: text/event-stream"));
        sendActive();
        sees("431 Request Header Fields Too Large");
        Region line = (Region) find(node -> node.getStyleClass().contains("summary"));
        robot.interact(() -> {
            Region root = (Region) stage.getScene().getRoot();
            root.setManaged(false);
            root.resize(900, 480);
            root.layout();
        });
        eventually(
                () -> assertThat(onFx(() -> line.prefHeight(line.getWidth()))).isGreaterThan(onFx(line::getMinHeight)));
        eventually(() ->
                assertThat(onFx(line::getHeight)).isGreaterThanOrEqualTo(onFx(() -> line.prefHeight(line.getWidth()))));
    }
}
