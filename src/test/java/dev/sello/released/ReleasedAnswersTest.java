package dev.sello.released;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.sello.secrets.registry.Manager;
import dev.sello.secrets.registry.Registry;
import dev.sello.testing.FixedPassword;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.time.Duration;
import java.util.List;
import javax.xml.transform.Result;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A program written against a release keeps working. */
class ReleasedAnswersTest extends Sandbox {
    private final ObjectMapper json = new ObjectMapper();
    private ReleasedFiles released;

    @BeforeEach
    void install() throws IOException {
        released = new ReleasedFiles(root, project, server.port());
        released.install("home");
        Files.delete(root.resolve("sello/settings.toml"));
    }

    @Test
    void commandsGiveTheSameJsonAndExitCodes() throws IOException {
        server.answer(RawServer.json("{\"id\":7,\"name\":\"Penny Black\"}"))
                .on("/old", RawServer.reply(302, "", "Location: /stamps"));
        JsonNode recorded = json.readTree(
                released.moved(ReleasedFiles.text("commands.json")).replace("\"./", "\"" + project + "/./"));

        for (JsonNode then : recorded) {
            String command = then.get("command").asText();
            Result now = sello(command.split(" ")).exits(then.get("exit").asInt());
            ReleasedFiles.assertStillAnswers(command, then.get("output"), now.json());
        }

        assertThat(recorded).hasSize(7);
        RawServer.Arrived first = server.all().get(0);
        assertThat(List.of(
                        first.line(),
                        first.header("X-Tag"),
                        first.header("X-Locked"),
                        first.header("Authorization"),
                        first.text()))
                .containsExactly(
                        "POST /stamps?page=2&key=under%20the%20key HTTP/1.1",
                        "one", "under-the-password", "Basic YWRhOnR5cGVkLXBhc3N3b3Jk", "{\"name\": \"Zoë\"}");
    }

    @Test
    void theSocketGivesTheSameReplies() throws IOException {
        List<String> recorded = ReleasedFiles.text("socket.jsonl").lines().toList();
        Registry registry = new Registry(folders(), new FixedPassword("never asked"));

        try (Manager unused = registry.startManager(Duration.ZERO).orElseThrow();
                SocketChannel socket = SocketChannel.open(
                        UnixDomainSocketAddress.of(registry.files().socket()))) {
            BufferedReader replies = new BufferedReader(Channels.newReader(socket, UTF_8));
            for (String line : recorded) {
                JsonNode then = json.readTree(line);
                socket.write(UTF_8.encode(then.get("request") + "\n"));
                ReleasedFiles.assertStillAnswers(
                        then.get("request").toString(), then.get("reply"), json.readTree(replies.readLine()));
            }
        }
        assertThat(recorded).hasSize(18);
    }
}
