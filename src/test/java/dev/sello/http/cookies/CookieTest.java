package dev.sello.http.cookies;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.http.address.Url;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CookieTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "http://a.example.com/x/y | c=1 | http://a.example.com/x/z | true",
                "http://a.example.com/x/y | c=1 | http://a.example.com/xy | false",
                "http://example.com/ | c=1 | http://a.example.com/ | false",
                "http://a.example.com/ | c=1; Domain=.EXAMPLE.com | http://b.example.com/ | true",
                "http://a.example.com/ | c=1; Domain=other.com | http://other.com/ | false",
                "http://a.co.uk/ | c=1; Domain=co.uk | http://b.co.uk/ | false",
                "http://a.github.io/ | c=1; Domain=github.io | http://b.github.io/ | false",
                "http://localhost/ | c=1; Domain=localhost | http://localhost/ | true",
                "https://example.com/ | c=1; Secure | http://example.com/ | false",
                "http://example.com/ | c=1; Secure | https://example.com/ | false",
                "http://127.0.0.1/ | c=1; Secure | http://127.0.0.1:81/ | true",
                "http://127.0.0.1/ | c=1; Domain=0.0.1 | http://127.0.0.1/ | false",
                "https://example.com/ | __Host-c=1; Secure; Path=/; Domain=example.com | https://example.com/ | false",
                "http://h/ | c=1; Max-Age=0 | http://h/ | false",
                "http://h/ | c=1; Expires=Thu, 01-Jan-70 00:00:01 GMT | http://h/ | false",
                "http://h/ | c=1; Expires=Sun Nov  6 08:49:37 2994 | http://h/ | true",
                "http://h/ | c=1; Max-Age=60; Expires=Thu, 01 Jan 1970 00:00:01 GMT | http://h/ | true",
                "http://h/ | c=1; Expires=never | http://h/ | true",
                "http://h/ | novalue | http://h/ | false"
            })
    void aCookieGoesWhereRfc6265Says(String from, String header, String to, boolean goes) {
        CookieJar jar = new CookieJar();
        SetCookie.parse(header, Url.parse(from)).ifPresent(jar::put);
        assertThat(jar.all().stream().anyMatch(cookie -> cookie.goesTo(Url.parse(to))))
                .isEqualTo(goes);
    }
}
