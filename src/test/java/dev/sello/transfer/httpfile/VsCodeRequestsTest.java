package dev.sello.transfer.httpfile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.importer.ImportTest;
import org.junit.jupiter.api.Test;

class VsCodeRequestsTest extends ImportTest {
    @Test
    void repeatedHeadersAreJoinedAndNoContentTypeIsAdded() {
        importText("http", "POST {{host}}/\nX-A: 1\n# X-A: off\nx-a: 2\n\nwords\n");
        assertThat(run()).containsExactly("POST / [x-a=1,2] words");
    }

    @Test
    void aPercentSignEncodesAPlainValueAndIsNamedOtherwise() {
        assertThat(importText("http", "@q = a b&c\n@deep = {{q}}\nGET {{host}}/?q={{%q}}&d={{%deep}}\n"))
                .contains("{{%deep}} goes in as written")
                .doesNotContain("{{%q}}");
        assertThat(run()).containsExactly("GET /?q=a%20b%26c&d=a%20b&c [] ");
    }
}
