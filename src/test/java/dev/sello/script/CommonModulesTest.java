package dev.sello.script;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.ScriptSandbox;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommonModulesTest extends ScriptSandbox {
    /** Each file holds a table, and throws with the rows that differ. */
    @ParameterizedTest
    @ValueSource(strings = {"expect-table.js", "globals-table.js"})
    void givesTheResultsOfChaiAndNode(String file) throws IOException {
        String table = Files.readString(Path.of("src/test/resources/scripts", file));
        request("r", "GET", "/{{rows}}", scripts("postman", table + "pm.variables.set('rows', table.length)", ""));
        send().succeeded();
        assertThat(server.all())
                .map(RawServer.Arrived::target)
                .singleElement()
                .asString()
                .matches("/[1-9]\\d+");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {"require('left-pad'); the module 'left-pad'", "require('uuid').v9(); uuid.v9"})
    void whatIsNotOfferedFailsTheRequestEvenIfCaught(String call, String name) {
        request("r", "GET", "/", scripts("postman", "try { " + call + " } catch {}", ""));
        assertThat(send().err()).contains("Sello does not offer " + name);
        assertThat(server.all()).isEmpty();
    }
}
