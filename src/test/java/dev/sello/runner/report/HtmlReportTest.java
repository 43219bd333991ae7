package dev.sello.runner.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import org.junit.jupiter.api.Test;

class HtmlReportTest extends Sandbox {
    @Test
    void failuresComeFirstAndAServersTextStaysText() {
        String markup = "</pre><script>go('{}')</script><img src=x>";
        server.on("/bad", RawServer.json("{\"a\":\"" + markup + "\"}", "X-Note: " + markup));
        request("1-fine", "GET", "/");
        request("2-<i>bad", "GET", "/bad", "[expect]", "json = { '$.a' = 'other' }");

        sello("run", ".", "--html", "out/report.html").exits(1);

        assertThat(read("out/report.html"))
                .contains("default-src 'none'", "x-note: &lt;/pre&gt;&lt;script&gt;go(&#39;{}&#39;)")
                .containsSubsequence("<b>2-&lt;i&gt;bad</b>", "<b>1-fine</b>")
                .doesNotContain("<script", "<img", "<i>", "href=", "url(", "@import");
    }

    @Test
    void aSecretIsMaskedEvenWhereTheBodyIsCut() {
        String secret = "mArKeR7731-and-more";
        server.answer(RawServer.json(
                "x".repeat(RequestCard.LONGEST_TEXT - 10) + secret + "y".repeat(100) + "END", "X-Echo: " + secret));
        write(".env", "TOKEN=" + secret + "\n");
        request("r", "POST", "/?q={{TOKEN}}", "body = '{{TOKEN}}'", "[headers]", "X-Key = '{{TOKEN}}'");

        sello("run", ".", "--dotenv", "--html", "report.html").succeeded();

        assertThat(server.all().get(0).header("X-Key")).isEqualTo(secret);
        assertThat(read("report.html"))
                .contains("X-Key: ", "x-echo: ")
                .containsOnlyOnce("(cut after 8,000 characters)")
                .doesNotContain("mArKeR", "yEND");
    }

    @Test
    void aReportReplacesNoRequestAndNoOtherReport() {
        request("a", "GET", "/");
        request("b", "GET", "/");
        String before = read("a.cartero");

        assertThat(sello("run", "--html", "a.cartero", "b.cartero").exits(2).err())
                .contains("would replace this request");
        assertThat(sello("run", ".", "--html", "r", "--junit", "./r").exits(2).err())
                .contains("the same file");

        assertThat(read("a.cartero")).isEqualTo(before);
        assertThat(server.all()).isEmpty();
    }
}
