package dev.sello.transfer.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.collection.RequestFiles;
import dev.sello.testing.Sandbox;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.transform.Result;
import org.junit.jupiter.api.Test;

class YamlAliasesTest extends Sandbox {
    private Result importing(String anchors, String example) {
        write(
                "api.yaml",
                "openapi: 3.0.0\n" + anchors
                        + "paths:\n  /a:\n    post:\n      requestBody:\n        content:\n          application/json:\n            example: "
                        + example + "\n");
        return sello("import", "openapi", "api.yaml", "-o", "out");
    }

    private static String levels(int count, String leaf) {
        return "x-0: &a0 " + leaf + "\n"
                + IntStream.rangeClosed(1, count)
                        .mapToObj(i -> "x-" + i + ": &a" + i + " ["
                                + String.join(",", Collections.nCopies(9, "*a" + (i - 1))) + "]\n")
                        .collect(Collectors.joining());
    }

    @Test
    void aliasesThatMultiplyAreRefusedWithTheirPlace() {
        assertThat(importing(levels(10, "lol"), "*a10").exits(2).err()).contains("api.yaml:9:", "aliases expand");
        assertThat(importing(levels(10, "lol"), "{*a10 : 1}").exits(2).err()).contains("aliases expand");
        assertThat(importing(levels(4, "x".repeat(50_000)), "*a4").exits(2).err())
                .contains("aliases expand");
        assertThat(importing("", "&self [*self]").exits(2).err()).contains("alias is inside");
        assertThat(project.resolve("out")).doesNotExist();
    }

    @Test
    void manyPlainAliasesAreImported() {
        importing("x-one: &one {name: Ada}\nx-many:\n" + "  - *one\n".repeat(12_000), "*one")
                .succeeded();
        assertThat(RequestFiles.under(List.of(project.resolve("out"))))
                .singleElement()
                .satisfies(file -> assertThat(file).content().contains("Ada"));
    }
}
