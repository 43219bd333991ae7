package dev.sello.auth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.cartero.RequestDocument;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.testing.RawServer;
import dev.sello.testing.Sandbox;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys and signatures are AWS's published examples, sent to a loopback server under a typed Host. */
class AwsTest extends Sandbox {
    private static final AwsSigner GENERAL =
            new AwsSigner("AKIDEXAMPLE", "wJalrXUtnFEMI/K7MDENG+bPxRfiCYEXAMPLEKEY", "us-east-1", "service");
    private static final AwsSigner S3 =
            new AwsSigner("AKIAIOSFODNN7EXAMPLE", "wJalrXUtnFEMI/K7MDENG/bPxRfiCYEXAMPLEKEY", "us-east-1", "s3");

    private String signed(Request request, AwsSigner signer, String token, String... headers) {
        RequestDocument.of(request.withAuth(AwsAuth.of(signer, token))
                        .withHeaders(Stream.of(headers)
                                .map(line -> line.split(":", 2))
                                .map(pair -> Field.of(pair[0], pair[1]))
                                .toList()))
                .save(project.resolve("r.cartero"));
        send().succeeded();
        return server.last().header("Authorization");
    }

    private Request get(String target) {
        return Request.of("GET", server.url(target));
    }

    @ParameterizedTest
    @CsvSource({
        "/,5fa00fa31553b73ebf1942676e86291e8372ff2a2260956d9b8aae1d763fbf31",
        "/a/b/../..,5fa00fa31553b73ebf1942676e86291e8372ff2a2260956d9b8aae1d763fbf31",
        "/?Param2=value2&Param1=value1,b97d918cfa904a5beff61c982a1b6f458b799221646efd99d3219ec94cdf2500",
        "//example//,9a624bd73a37c9a373b5312afbebe7a714a789de108f0bdfe846570885f57e84"
    })
    void thePublishedExamples(String target, String signature) {
        assertThat(signed(get(target), GENERAL, "", "Host:example.amazonaws.com", "X-Amz-Date:20150830T123600Z"))
                .isEqualTo(
                        "AWS4-HMAC-SHA256 Credential=AKIDEXAMPLE/20150830/us-east-1/service/aws4_request, SignedHeaders=host;x-amz-date, Signature="
                                + signature);
    }

    @Test
    void thePublishedExamplesOfS3() {
        String host = "Host:examplebucket.s3.amazonaws.com";
        String date = "X-Amz-Date:20130524T000000Z";
        assertThat(signed(get("/test.txt"), S3, "", host, date, "Range:bytes=0-9"))
                .endsWith("f0e8bdb87c964420e857bd35b5d6ed310bd44f0170aba48dd91039c6036bdb41");
        assertThat(signed(get("/?lifecycle"), S3, "", host, date))
                .endsWith("fea454ca298b7da1c68078a5d1bdbfbbe0d65c699e0f91ac7a200a0136783543");
        assertThat(signed(get("/?max-keys=2&prefix=J"), S3, "", host, date))
                .endsWith("34b48302e7b5fa45bde8084f4b7868a86f0a534bc59db6670ed5711ef69dc6f7");
        assertThat(signed(
                        Request.of("PUT", server.url("/test$file.text")),
                        S3,
                        "",
                        host,
                        date,
                        "Date:Fri, 24 May 2013 00:00:00 GMT",
                        "x-amz-storage-class:REDUCED_REDUNDANCY",
                        "x-amz-content-sha256:" + Hashes.hex("SHA-256", "Welcome to Amazon S3.")))
                .endsWith("98ad721746da40c64f1a55b78f14c238d841ea1380cd77a1b5971af0ece108bd");
    }

    @Test
    void onlyS3TakesAPathAsItIs() {
        String date = "X-Amz-Date:20130524T000000Z";
        assertThat(signed(get("/a$"), S3, "", date))
                .isEqualTo(signed(get("/a%24"), S3, "", date))
                .isNotEqualTo(signed(get("/./a$"), S3, "", date));
        assertThat(signed(get("/a$"), GENERAL, "", date)).isNotEqualTo(signed(get("/a%24"), GENERAL, "", date));
    }

    @Test
    void aFileIsHashedAndTheTokenIsSigned() {
        String content = "stamp".repeat(30_000);
        write("up.bin", content);
        assertThat(signed(get("/").withMethod("PUT").withBody(new Body.FromFile("up.bin", "")), S3, "session"))
                .contains("SignedHeaders=content-type;host;x-amz-content-sha256;x-amz-date;x-amz-security-token,");
        assertThat(server.last().header(AwsAuth.CONTENT_HASH)).isEqualTo(Hashes.hex("SHA-256", content));
        assertThat(server.last().header("X-Amz-Security-Token")).isEqualTo("session");
    }

    @Test
    void anImportedCommandSignsAsCurlDoes() throws Exception {
        stdin = "curl --aws-sigv4 aws:amz:eu-west-1:sqs -u id:hunter2 -H 'Content-Type: a/b' -d text '"
                + server.url("/a?b=1") + "'";
        program(stdin, "sh").succeeded();
        RawServer.Arrived curls = server.last();
        stdin += " -H 'X-Amz-Date: " + curls.header("X-Amz-Date") + "'";
        sello("import", "curl", "-", "-o", "out").succeeded();
        sello("run", "out").succeeded();
        assertThat(server.all())
                .map(arrived -> arrived.header("Authorization"))
                .containsExactly(curls.header("Authorization"), curls.header("Authorization"));
    }

    @Test
    void onlyCurlIsExported() throws Exception {
        signed(get("/a"), S3, "hunter2");
        environment.putAll(Map.of("AWS_SECRET_ACCESS_KEY", S3.secretKey(), "SESSION_TOKEN", "from-outside"));
        program(sello("export", "curl", "r.cartero").succeeded().out(), "sh").succeeded();
        assertThat(server.last().header("Authorization"))
                .contains("/us-east-1/s3/aws4_request", "x-amz-content-sha256;x-amz-date;x-amz-security-token");
        assertThat(server.last().header("X-Amz-Security-Token")).isEqualTo("from-outside");
        assertThat(sello("export", "python", "r.cartero").err()).contains("cannot sign", "Export it as curl.");
    }

    @Test
    void aMissingRegionIsNamed() {
        RequestDocument.of(get("/").withAuth(AwsAuth.of(new AwsSigner("a", "b", "", "s3"), "")))
                .save(project.resolve("r.cartero"));
        assertThat(send().err()).contains("r.cartero", "region");
        assertThat(server.all()).isEmpty();
    }
}
