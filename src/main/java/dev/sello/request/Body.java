package dev.sello.request;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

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
            fields = fields.stream().map(row -> row.withPart(PartKeys.NONE)).toList();
        }
    }

    /** A row of a multipart body, and which of its two tables it is from. */
    record Part(Field row, boolean isFile) {}

    /** Text parts, then file parts unless they have positions. A file's value is a path relative to the request. */
    record Multipart(List<Field> fields, List<Field> files) implements Body {
        public Multipart {
            fields = List.copyOf(fields);
            files = List.copyOf(files);
        }

        /** Parts in this order. They get positions only if a file comes before a text. */
        public static Multipart of(List<Part> parts) {
            boolean mixed = parts.stream().dropWhile(part -> !part.isFile()).anyMatch(part -> !part.isFile());
            List<Field> fields = new ArrayList<>();
            List<Field> files = new ArrayList<>();
            for (Part part : parts) {
                int position = mixed ? fields.size() + files.size() + 1 : 0;
                (part.isFile() ? files : fields)
                        .add(part.row().withPart(part.row().part().at(position)));
            }
            return new Multipart(fields, files);
        }

        /** In the order in which they are sent. */
        public List<Part> parts() {
            List<Part> ordered = new ArrayList<>();
            Stream.concat(
                            fields.stream().map(row -> new Part(row, false)),
                            files.stream().map(row -> new Part(row, true)))
                    .sorted(Comparator.comparingLong(part -> part.row().part().position()))
                    .forEachOrdered(part -> {
                        long position = part.row().part().position();
                        ordered.add(
                                position == 0 ? ordered.size() : (int) Math.min(position - 1, ordered.size()), part);
                    });
            return ordered;
        }

        /** Without the rows that are off, and the others still in their order. */
        public Multipart active() {
            return of(parts().stream().filter(part -> part.row().active()).toList());
        }
    }

    /** Text, sent as UTF-8. */
    record Raw(Format format, String text) implements Body {
        @Override
        public String toString() {
            return "Raw[" + format + ", " + text.length() + " characters]";
        }
    }

    /**
     * A GraphQL document.
     *
     * @param variables a JSON object as text, or blank
     * @param operation the name of the operation to run, or empty
     */
    record GraphQl(String query, String variables, String operation) implements Body {
        public GraphQl mapTexts(UnaryOperator<String> change) {
            return new GraphQl(change.apply(query), change.apply(variables), change.apply(operation));
        }

        @Override
        public String toString() {
            return "GraphQl[" + query.length() + " characters]";
        }
    }

    /** A file's bytes. An empty content type means octet-stream. */
    record FromFile(String path, String contentType) implements Body {
        /** The content type that stands for sending none, as {@code curl -T} does. */
        public static final String NO_TYPE = "none";
    }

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
