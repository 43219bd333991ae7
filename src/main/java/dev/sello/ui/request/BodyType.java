package dev.sello.ui.request;

import dev.sello.content.Syntax;
import dev.sello.request.Body;

/** The choices in the Body tab. */
enum BodyType {
    NONE("No body"),
    URL_ENCODED("URL-encoded"),
    MULTIPART("Multipart"),
    JSON("JSON"),
    GRAPHQL("GraphQL"),
    XML("XML"),
    RAW("Raw"),
    FILE("File");

    private final String title;

    BodyType(String title) {
        this.title = title;
    }

    static BodyType of(Body body) {
        if (body instanceof Body.Raw raw) {
            return raw.format() == Body.Format.JSON ? JSON : raw.format() == Body.Format.XML ? XML : RAW;
        }
        if (body instanceof Body.GraphQl) {
            return GRAPHQL;
        }
        if (body instanceof Body.UrlEncoded) {
            return URL_ENCODED;
        }
        return body instanceof Body.Multipart ? MULTIPART : body instanceof Body.FromFile ? FILE : NONE;
    }

    Syntax syntax() {
        return this == GRAPHQL ? Syntax.GRAPHQL : this == JSON ? Syntax.JSON : this == XML ? Syntax.XML : Syntax.PLAIN;
    }

    boolean isText() {
        return this == JSON || this == XML || this == RAW || this == GRAPHQL;
    }

    @Override
    public String toString() {
        return title;
    }
}
