package dev.sello.platform.process;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgramsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "npm, .COM;.EXE;.BAT;.CMD;.JS, node js/npm.cmd", "npm.cmd, .EXE, node js/npm.cmd",
                "node, .EXE;.CMD, node js/node.exe", "node, .CMD;.EXE, node js/node.cmd",
        "npm, .EXE, later/npm.exe", "bin/own, .BAT, bin/own.bat", "own, .BAT,", "script, .JS,"
    })
    void windowsFindsAProgramByItsPathAndEndings(String name, String endings, String expected) throws IOException {
        for (String file : List.of(
                "node js/npm",
                "node js/npm.cmd",
                "node js/node.exe",
                "node js/node.cmd",
                "later/npm.exe",
                "later/script.js",
                "bin/own.bat")) {
            Files.createDirectories(folder.resolve(file).getParent());
            Files.createFile(folder.resolve(file));
        }
        Map<String, String> environment = Map.of(
                "Path", "gone;;\"" + folder.resolve("node js") + "\";" + folder.resolve("later"), "PATHEXT", endings);
        assertThat(Programs.locate(name, OperatingSystem.WINDOWS, environment, folder))
                .isEqualTo(expected == null ? name : folder.resolve(expected).toString());
        assertThat(Programs.locate(name, OperatingSystem.LINUX, environment, folder))
                .isEqualTo(name);
    }
}
