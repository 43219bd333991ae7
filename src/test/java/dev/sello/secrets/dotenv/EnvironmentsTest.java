package dev.sello.secrets.dotenv;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.platform.git.Git;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EnvironmentsTest extends Sandbox {
    @BeforeEach
    void writeLayers() {
        write(".env", "A=base\nB=base\nC=base\nD=base\n");
        write(".env.local", "B=local\nC=local\nD=local\n");
        write(".env.staging", "C=staging\nD=staging\n");
        write(".env.staging.local", "D=${A}-mine\n");
        write(".env.example", "A=\nTOKEN=\n");
        request("r", "GET", "/{{A}}/{{B}}/{{C}}/{{D}}");
    }

    @Test
    void laterLayersWin() throws IOException {
        send("--dotenv").succeeded();
        send("--env", "local").succeeded();
        send("--env", "staging").succeeded();
        assertThat(server.all())
                .map(RawServer.Arrived::target)
                .containsExactly("/base/base/base/base", "/base/local/local/local", "/base/local/staging/base-mine");
        assertThat(sello("env", "list", "--env", "staging").succeeded().out())
                .contains(".env.staging:1", "overrides .env, overrides .env.local")
                .doesNotContain("mine");
        assertThat(sello("env", "list", "--env", "staging", "--reveal", "--json")
                        .json()
                        .get("D")
                        .asText())
                .isEqualTo("base-mine");
    }

    @ParameterizedTest
    @ValueSource(strings = {"stagign", "example", "../project/.env"})
    void aNameWithoutAFileIsAnError(String name) {
        assertThat(send("--env", name).exits(2).err()).contains("no environment named", "local, staging");
        assertThat(server.all()).isEmpty();
    }

    @Test
    void checkReportsWithoutValues() throws Exception {
        program("", "git", "init", "-q").succeeded();
        write(".env", "A=1\nA=2\nhunter2\nAPI_KEY='hunter2'\n");
        assertThat(sello("env", "check", ".env", "--jvm").exits(1).out())
                .contains(
                        ".env:2: A is a duplicate",
                        ".env:3: Skipped",
                        "TOKEN is missing",
                        "does not ignore",
                        "API_KEY",
                        "dotenv-java")
                .doesNotContain("hunter2");
        write(".env", "A=1\nTOKEN=hunter2\n");
        Git.ignore(project.resolve(".env"));
        sello("env", "check").succeeded();
        program("", "git", "add", "-f", ".env").succeeded();
        assertThat(sello("env", "check").exits(1).out()).contains("Git tracks");
    }

    @Test
    void runPassesValuesAndTheExitCode() {
        environment.put("A", "already");
        sello("env", "run", "--env", "staging", "--", "sh", "-c", "echo $A $C > out; exit 7")
                .exits(7);
        assertThat(read("out")).isEqualTo("already staging\n");
    }
}
