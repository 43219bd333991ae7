package dev.sello.cartero;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sello.platform.text.TextFile;
import dev.sello.problem.Place;
import dev.sello.request.SavedMessage;
import dev.sello.request.WebSocketKeys;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WebSocketCodecTest {
    private static final String START = "version = 1\nurl = \"ws://localhost\"\nmethod = \"GET\"\n";

    private static RequestDocument parse(String text) {
        return RequestDocument.parse(TextFile.of(text), new Place("r", 0, 0));
    }

    @Test
    void anySeriesOfEditsReadsBack() {
        Random random = new Random(17);
        List<SavedMessage> pool = List.of(
                SavedMessage.ofText(""),
                new SavedMessage("a", "{\"x\": 'y'}\n", ""),
                new SavedMessage("", "", "f.bin"),
                SavedMessage.ofText("b"));
        for (String start :
                List.of("", "[websocket]\nmessages = [{ text = 'b' }]\n", "[websocket.messages]\ntext = 'b'\n")) {
            RequestDocument document = parse(START + start);
            for (int i = 0; i < 40; i++) {
                WebSocketKeys keys = new WebSocketKeys(
                        List.of("chat", "v2").subList(0, random.nextInt(3)),
                        random.nextInt(3),
                        random.ints(random.nextInt(4), 0, pool.size())
                                .mapToObj(pool::get)
                                .toList());
                document = parse(document.with(document.request().withWebSocket(keys))
                        .source()
                        .text());
                assertThat(document.request().webSocket()).isEqualTo(keys);
            }
        }
    }

    @Test
    void deletingAMessageLeavesTheOthersAsTheyWere() {
        String second = "[[websocket.messages]]\ntext = 'b' # kept\n";
        RequestDocument document = parse(START + "[[websocket.messages]]\ntext = 'a'\n" + second);
        assertThat(document.with(document.request()
                                .withWebSocket(WebSocketKeys.NONE.withMessages(List.of(SavedMessage.ofText("b")))))
                        .source()
                        .text())
                .contains(second)
                .doesNotContain("'a'");
    }

    @Test
    void aBadKeyIsNamedWithItsLine() {
        assertThatThrownBy(() -> parse(START + "[websocket]\nreceive = 0"))
                .hasMessageContaining("r:5:1")
                .hasMessageContaining("1 or more");
        assertThatThrownBy(() -> parse(START + "[[websocket.messages]]\ntext = 'a'\nfile = 'b'"))
                .hasMessageContaining("r:6:1")
                .hasMessageContaining("both text and a file");
    }
}
