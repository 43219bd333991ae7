package dev.sello.ui.stream;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.request.SavedMessage;
import dev.sello.request.WebSocketKeys;
import dev.sello.testing.RawServer;
import dev.sello.testing.SocketServer;
import dev.sello.ui.WindowTest;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class SocketFlowTest extends WindowTest {
    private final SocketServer echo = new SocketServer();

    @AfterEach
    void stopServer() throws InterruptedException {
        echo.close();
    }

    private void open(String... moreLines) {
        echo.greeting = peer -> peer.send("welcome");
        launch(request(
                "chat",
                "GET",
                "{{BASE}}/chat",
                "[variables]",
                "BASE = '" + echo.url("") + "'",
                "ROOM = 'lobby'",
                String.join("\n", moreLines)));
    }

    private void connect() {
        click("Connect");
        find("Received: welcome");
    }

    @Test
    void aMessageIsWrittenSentReadAndSaved() {
        open("[expect]", "status = 101");
        sees("WS", "Not connected");
        click("Add a message");
        paste("{\"room\":\"{{ROOM}}\"}");
        click("Rename the message");
        fill("Message name", "join");
        click("Rename");
        click("Protocols and the number to receive");
        fill("Messages to receive", "2x");
        connect();
        assertThat(echo.heard).isEmpty();
        shortcut(KeyCode.ENTER);
        find("Sent: {\"room\":\"lobby\"}");
        click("Received: {\"room\":\"lobby\"}");
        sees("101 Switching Protocols", "Connected", "\"room\": \"lobby\"");
        find("Disconnect");
        press(KeyCode.ESCAPE);
        sees("Closed", "1000", "1/1");
        seesNo("Incomplete");
        eventually(() -> assertThat(echo.heard).containsExactly("{\"room\":\"lobby\"}", "close 1000"));
        shortcut(KeyCode.S);
        eventually(() -> assertThat(RequestDocument.read(project.resolve("chat.cartero"))
                        .request()
                        .webSocket())
                .isEqualTo(new WebSocketKeys(
                        List.of(), 2, List.of(new SavedMessage("join", "{\"room\":\"{{ROOM}}\"}", "")))));
        click("Remove the message");
        click("Remove");
        sees("Add one to send it while connected.");
    }

    @Test
    void theTimelineFollowsUntilAMessageIsSelectedAndFiltersWholeBodies() {
        open();
        connect();
        echo.broadcast("x".repeat(300_000) + "Needle");
        IntStream.range(0, 3000).forEach(number -> echo.broadcast("tick " + number));
        click("Received: tick 2999");
        IntStream.range(0, 200).forEach(number -> echo.broadcast("later " + number));
        sees("3202");
        find("Received: tick 2999");
        seesNo("later 199");
        click("Follow the latest message");
        find("Received: later 199");
        fill("Filter the messages", "needle");
        sees("1 of 3,20", "300 kB");
        seesNo("later 199");
        press(KeyCode.CONTROL, KeyCode.A);
        press(KeyCode.BACK_SPACE);
        echo.getConnections().forEach(socket -> socket.close(4001, "room is full"));
        sees("The server closed with 4001: room is full.");
    }

    @Test
    void aDroppedConnectionIsShownAndAClosedTabClosesItsOwn() {
        open();
        connect();
        echo.getConnections().forEach(socket -> socket.closeConnection(1006, ""));
        sees("dropped the connection", "Closed");
        click("Connect");
        sees("Connected");
        eventually(() -> assertThat(echo.getConnections()).hasSize(1));
        shortcut(KeyCode.W);
        eventually(() -> assertThat(echo.heard).containsExactly("close 1000"));
    }

    @Test
    void theSizeIsThatOfTheMessagesAfterTheCloseToo() {
        open();
        connect();
        echo.broadcast("hello");
        sees("12 B");
        click("Disconnect");
        sees("Closed with 1000.", "12 B");
        find("Connect");
        assertThat(screen()).doesNotContain("wire");
        click(() -> find("Headers", 1));
        sees("Messages received", "12 bytes");
    }

    @Test
    void aRefusedHandshakeShowsItsStatus() {
        server.answer((asked, socket) -> RawServer.send(socket, "HTTP/1.1 403 Forbidden\r\nContent-Length: 0\r\n\r\n"));
        launch(request("chat", "GET", server.url("/").replace("http", "ws")));
        click("Connect");
        sees("403 Forbidden");
        seesNo("Timeline");
    }

    @Test
    void aSubscriptionHasTheTimelineToo() {
        echo.answer = (peer, text) -> {
            Matcher id = Pattern.compile("\"id\": ?(\"[^\"]*\")").matcher(text);
            peer.send(
                    id.find()
                            ? "{\"type\":\"next\",\"id\":" + id.group(1) + ",\"payload\":{\"data\":{\"tick\":7}}}"
                            : "{\"type\":\"connection_ack\"}");
        };
        launch(request(
                "ticks",
                "POST",
                echo.url("/").replace("ws:", "http:"),
                "[graphql]",
                "query = 'subscription { tick }'"));
        shortcut(KeyCode.ENTER);
        find("Received: {\"data\":{\"tick\":7}}");
        click("Cancel");
        sees("Closed with 1000.");
        seesNo("Incomplete");
    }
}
