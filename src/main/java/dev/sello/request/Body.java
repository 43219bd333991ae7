package dev.sello.request;

import java.util.List;

/** What a request carries. */
public sealed interface Body {
    Body NONE = new None();

    /** The text rows of a form. Other bodies have none. */
    static List<Field> fieldsOf(Body body) {
        return body instanceof UrlEncoded form
                ? form.fields()
                : body instanceof Multipart parts ? parts.fields() : List.of();
    }

    /** No body. */
    record None() implements Body {}

    /** An HTML form. */
    record UrlEncoded(List<Field> fields) implements Body {
        public UrlEncoded {
            fields = List.copyOf(fields);
        }
    }

    /** Text parts, then file parts, whose values are paths relative to the request. */
    record Multipart(List<Field> fields, List<Field> files) implements Body {
        public Multipart {
            fields = List.copyOf(fields);
            files = List.copyOf(files);
        }
    }

    /** Text, sent as UTF-8. */
    record Raw(Format format, String text) implements Body {
        @Override
        public String toString() {
            return "Raw[" + format + ", " + text.length() + " characters]";
        }
    }

    /** A file's bytes. An empty content type means octet-stream. */
    record FromFile(String path, String contentType) implements Body {}

    /** The kinds of raw text, with their names in the file. */
    enum Format {
        JSON("json", "application/json"),
        XML("xml", "application/xml"),
        OCTET_STREAM("octet-stream", "application/octet-stream");

        private final String key;
        private final String contentType;

        Format(String key, String contentType) {
            this.key = key;
            this.contentType = contentType;
        }

        public String key() {
            return key;
        }

        public String contentType() {
            return contentType;
        }
    }
}
