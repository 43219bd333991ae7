package dev.sello.ui.request;

import dev.sello.request.Body;
import dev.sello.request.Field;
import java.util.List;

/** What has been entered for every kind of body, so that switching the type and back loses nothing. */
final class BodyMemory {
    private String text = "";
    private List<Field> fields = List.of();
    private List<Field> files = List.of();
    private Body.GraphQl graphQl = new Body.GraphQl("", "", "");
    private Body.FromFile file = new Body.FromFile("", "");

    void remember(Body body) {
        if (body instanceof Body.Raw raw) {
            text = raw.text();
        } else if (body instanceof Body.UrlEncoded form) {
            fields = form.equals(new Body.UrlEncoded(fields)) ? fields : form.fields();
        } else if (body instanceof Body.Multipart form) {
            fields = form.fields();
            files = form.files();
        } else if (body instanceof Body.FromFile fromFile) {
            file = fromFile;
        } else if (body instanceof Body.GraphQl query) {
            graphQl = query;
        }
    }

    Body as(BodyType type) {
        return switch (type) {
            case NONE -> Body.NONE;
            case URL_ENCODED -> new Body.UrlEncoded(fields);
            case MULTIPART -> new Body.Multipart(fields, files);
            case JSON -> new Body.Raw(Body.Format.JSON, text);
            case XML -> new Body.Raw(Body.Format.XML, text);
            case RAW -> new Body.Raw(Body.Format.OCTET_STREAM, text);
            case FILE -> file;
            case GRAPHQL -> graphQl;
        };
    }

    List<Field> fields() {
        return fields;
    }

    List<Field> files() {
        return files;
    }
}
