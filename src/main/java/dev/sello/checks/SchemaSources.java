package dev.sello.checks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.networknt.schema.AbsoluteIri;
import com.networknt.schema.resource.InputStreamSource;
import com.networknt.schema.resource.SchemaLoader;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;

/** All that a schema can refer to: the drafts' own schemas, which the library carries, and the texts that it is given. */
final class SchemaSources extends SchemaLoader {
    private static final Pattern DRAFT = Pattern.compile("https?://json-schema\\.org/draft[-/][\\w/-]+");

    private final Function<String, Optional<String>> texts;

    SchemaSources(Function<String, Optional<String>> texts) {
        super(List.of(), List.of());
        this.texts = texts;
    }

    @Override
    public InputStreamSource getSchemaResource(AbsoluteIri iri) {
        String address = iri.toString();
        InputStreamSource builtIn = DRAFT.matcher(address).matches() ? super.getSchemaResource(iri) : null;
        if (builtIn != null) {
            return builtIn;
        }
        String text = texts.apply(address)
                .orElseThrow(() ->
                        JsonSchemas.unusable("The schema refers to " + address + ", and Sello fetches no schema."));
        return () -> new ByteArrayInputStream(text.getBytes(UTF_8));
    }
}
