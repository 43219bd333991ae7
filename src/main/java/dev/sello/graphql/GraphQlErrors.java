package dev.sello.graphql;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.sello.platform.bytes.Bytes;
import java.io.IOException;

/** The errors that a GraphQL server reports in its answer, whatever the status. */
public final class GraphQlErrors {
    private GraphQlErrors() {}

    /** The length of the top-level {@code errors}. It streams, and gives 0 for what is not a JSON object. */
    public static int count(Bytes body) {
        int count = 0;
        try (JsonParser json = new JsonFactory().createParser(body.stream())) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                return 0;
            }
            while (json.nextValue() != JsonToken.END_OBJECT) {
                if (json.currentToken() == JsonToken.START_ARRAY
                        && json.currentName().equals("errors")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        count++;
                        json.skipChildren();
                    }
                    return count;
                }
                json.skipChildren();
            }
            return 0;
        } catch (IOException cutShort) {
            return count;
        }
    }

    /** As in "2 GraphQL errors". */
    public static String describe(int count) {
        return count + (count == 1 ? " GraphQL error" : " GraphQL errors");
    }
}
