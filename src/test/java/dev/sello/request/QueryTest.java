package dev.sello.request;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.http.address.Url;
import dev.sello.testing.Texts;
import java.net.URI;
import java.net.URLDecoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class QueryTest {
    @Provide
    Arbitrary<List<Field>> rows() {
        return Combinators.combine(Texts.awkward(), Texts.awkward())
                .as(Field::of)
                .list()
                .ofMaxSize(5);
    }

    @Property(seed = "4")
    void aServerDecodesExactlyWhatTheCellsHold(@ForAll("rows") List<Field> rows) {
        String url = Query.withRows("http://h/p#top", rows);
        assertThat(Query.rows(url)).isEqualTo(rows);
        assertThat(url).endsWith("#top");
        String query = requireNonNullElse(URI.create(Url.parse(url).text()).getRawQuery(), "");
        assertThat(Arrays.stream(query.split("&"))
                        .filter(pair -> !pair.isEmpty())
                        .map(pair -> pair.split("=", -1))
                        .map(pair -> Field.of(URLDecoder.decode(pair[0], UTF_8), URLDecoder.decode(pair[1], UTF_8))))
                .isEqualTo(rows);
    }

    @Example
    void untouchedParametersKeepTheirSpelling() {
        String url = "{{API}}/a?q=oak+elm&flag&x=%7e&v={{V}}";
        List<Field> rows = new ArrayList<>(Query.rows(url));
        assertThat(rows)
                .containsExactly(
                        Field.of("q", "oak elm"), Field.of("flag", ""), Field.of("x", "~"), Field.of("v", "{{V}}"));
        rows.set(3, Field.of("v", "{{V}} #0af"));
        rows.add(Field.of("at", "06:00+02:00"));
        assertThat(Query.withRows(url, rows))
                .isEqualTo("{{API}}/a?q=oak+elm&flag&x=%7e&v={{V}}%20%230af&at=06:00%2B02:00");
    }
}
