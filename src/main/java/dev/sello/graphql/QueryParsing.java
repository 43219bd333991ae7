package dev.sello.graphql;

import dev.sello.request.Placeholder;
import graphql.language.Document;
import graphql.language.SourceLocation;
import graphql.parser.Parser;
import graphql.parser.ParserEnvironment;
import graphql.parser.ParserOptions;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Gives a query with placeholders to the library's parser, and finds the places that it names. */
final class QueryParsing {
    private QueryParsing() {}

    /** A name fits wherever a value or a field does, and one as long as the placeholder keeps every position. */
    static Document parse(String query) {
        StringBuilder plain = new StringBuilder(query);
        Placeholder.in(query)
                .forEach(used -> plain.replace(used.start(), used.end(), "x".repeat(used.end() - used.start())));
        return Parser.parse(ParserEnvironment.newParserEnvironment()
                .document(plain.toString())
                .parserOptions(ParserOptions.getDefaultSdlParserOptions())
                .locale(Locale.ENGLISH)
                .build());
    }

    /** The library counts columns in code points. */
    static int offsetOf(String query, @Nullable SourceLocation location) {
        if (location == null) {
            return 0;
        }
        int start = 0;
        for (int line = 1; line < location.getLine(); line++) {
            start = query.indexOf('\n', start) + 1;
            if (start == 0) {
                return query.length();
            }
        }
        return query.offsetByCodePoints(
                start, Math.max(0, Math.min(location.getColumn() - 1, query.codePointCount(start, query.length()))));
    }
}
