package dev.sello.http.stream;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.bytes.Spools;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventParserTest {
    @TempDir
    Path folder;

    @Test
    void eventsAreTheSameForEveryLineEndAndEverySizeOfPiece() {
        String stream =
                "\ufeffdata: one\n\n: comment\nevent: lost\n\ndata:  two\nid: 7\ndata\ndata:é: x\nevent: tick\n\n"
                        + "data:\n\nevent: a\nevent:b\ndatum: no\ndata: last\n\ndata: unfinished\n";
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = stream.replace("\n", lineEnd).getBytes(UTF_8);
            for (int piece = 1; piece <= bytes.length; piece++) {
                assertThat(events(bytes, piece))
                        .as("pieces of %d", piece)
                        .containsExactly("|one", "tick| two\n\né: x", "|", "b|last");
            }
        }
    }

    @Test
    void longDataIsKeptWholeAndALongNameIsCut() {
        String data = "x".repeat(600_000);
        assertThat(events(("event: " + "n".repeat(5000) + "\ndata: " + data + "\n\n").getBytes(UTF_8), 999))
                .containsExactly("n".repeat(200) + "|" + data);
    }

    private List<String> events(byte[] bytes, int piece) {
        try (MessageLog log = new MessageLog(new Spools(folder))) {
            EventParser parser = new EventParser(log);
            for (int at = 0; at < bytes.length; at += piece) {
                parser.write(bytes, at, Math.min(piece, bytes.length - at));
            }
            return IntStream.range(0, log.size())
                    .mapToObj(i ->
                            log.get(i).name() + "|" + new String(log.body(i).slice(0, Integer.MAX_VALUE), UTF_8))
                    .toList();
        }
    }
}
