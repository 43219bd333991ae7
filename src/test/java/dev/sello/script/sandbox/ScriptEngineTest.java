package dev.sello.script.sandbox;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.sello.http.Cancellation;
import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.script.ExchangeJson;
import dev.sello.testing.ScriptSandbox;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptEngineTest extends ScriptSandbox {
    private final List<String> logged = new ArrayList<>();
    private final Cancellation cancellation = new Cancellation();
    private Runnable onLog = () -> {};
    private ScriptEngine engine;

    @BeforeEach
    void createTheEngine() {
        engine = new ScriptEngine(folders().cache());
    }

    @AfterEach
    void closeTheEngine() {
        engine.close();
    }

    private Tree run(String source, Cancellation stop) throws IOException {
        return engine.run(
                "realm",
                source,
                Json.object(
                        "api",
                        "postman",
                        "phase",
                        "before",
                        "name",
                        "r",
                        "data",
                        Map.of(),
                        "request",
                        ExchangeJson.of(Request.of("GET", server.url("/")))),
                message -> {
                    if (message.text("op").equals("log")) {
                        logged.add(message.text("text"));
                        onLog.run();
                    }
                    return new Tree(List.of());
                },
                stop);
    }

    private String error(String source) throws IOException {
        return run(source, new Cancellation()).get("error").text("message");
    }

    private Problem ending(String source) throws IOException {
        Failure failure = assertThrows(Failure.class, () -> run(source, cancellation));
        assertThat(error("throw 'the next one runs'")).isEqualTo("the next one runs");
        return failure.problem();
    }

    @Test
    void anEndlessLoopMeetsTheTimeLimit() throws IOException {
        engine = new ScriptEngine(folders().cache(), Duration.ofSeconds(2));
        assertThat(ending("for (;;);").message()).contains("time limit of 2 s");
    }

    @ParameterizedTest
    @ValueSource(strings = {"new Array(1e6).fill(0.5)", "new Uint8Array(1e7).fill(1)"})
    void runawayMemoryMeetsTheMemoryLimit(String piece) throws IOException {
        assertThat(ending("const all = []; for (let i = 0; i < 70; i++) all.push(" + piece
                                + "); await new Promise(done => setTimeout(done, 2000)); all.pop()")
                        .message())
                .contains("memory limit of 256 MB");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "data = 1",
                "delete globalThis.data",
                "(0, eval)('function data() {}')",
                "var data = 1",
                "data.kept = 1"
            })
    void whatAScriptDoesToAnApisGlobalEndsWithIt(String change) throws IOException {
        assertThat(error(change)).isEmpty();
        assertThat(error("throw JSON.stringify(data)")).isEqualTo("{}");
    }

    @Test
    void cancelStopsAScript() throws IOException {
        onLog = cancellation::cancel;
        assertThat(ending("console.log('in'); for (;;);").kind()).isEqualTo(Kind.CANCELLED);
    }

    @Test
    void aKilledProcessFailsOnlyItsScript() throws IOException {
        Set<ProcessHandle> others = ProcessHandle.current().children().collect(Collectors.toSet());
        onLog = () -> ProcessHandle.current()
                .children()
                .filter(child -> !others.contains(child))
                .forEach(ProcessHandle::destroyForcibly);
        assertThat(ending("console.log('in'); for (;;);").message()).contains("ended unexpectedly");
    }

    @Test
    void everyWayOutFails() throws IOException {
        for (String way : List.of(
                "require('fs').readFileSync",
                "process.pid",
                "Java.type",
                "await import('fs')",
                "fetch('" + server.url("/") + "')",
                "console.log.constructor('return process')().pid",
                "console.log.constructor('return sello')()",
                "send('.{}')",
                "WebAssembly.Memory",
                "new SharedArrayBuffer(1)")) {
            assertThat(error(way)).as(way).isNotEmpty();
        }
        assertThat(server.all()).isEmpty();
    }

    @Test
    void changedBuiltInsReachNothingAndLeaveThePipeWhole() throws IOException {
        assertThat(error("""
    const seen = [];
    Error.prepareStackTrace = (error, frames) => frames.forEach(frame => seen.push(frame.getThis(), frame.getFunction()));
    JSON.stringify = JSON.parse = () => 'a\\nb';
    Object.prototype.toJSON = function () { seen.push(this); new Error().stack; };
    Object.defineProperty(Object.prototype, 'error', { set() { seen.push(this); } });
    pm.variables.set('a', {});
    throw seen.length > 0 && !seen.some(one => one?.ask || one?.timers) ? 'nothing' : 'reached';""")).isEqualTo("nothing");
        assertThat(error("throw 'the next one runs'")).isEqualTo("the next one runs");
    }

    @Test
    void aPromiseFailsTheScriptOnlyIfNothingHandlesOrSettlesIt() throws IOException {
        assertThat(error("Promise.reject(new Error('lost'))")).isEqualTo("Error: lost");
        assertThat(error("const p = Promise.reject(1); await 0; p.catch(() => {})"))
                .isEmpty();
        assertThat(error("await new Promise(() => {})")).contains("never settles");
    }

    @Test
    void anErrorInEvaluatedCodePointsAtTheLineThatCalledIt() throws IOException {
        assertThat(run("const helper = eval('() => missing()');\n\nhelper()", cancellation)
                        .get("error", "line")
                        .number(0))
                .isEqualTo(3);
    }
}
