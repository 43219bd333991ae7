package dev.sello.http.message;

import static java.util.stream.Collectors.joining;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Percent;
import dev.sello.request.Placeholder;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Encodes each kind of body. */
final class BodyEncoder {
    private final @Nullable UploadFolder folder;
    private final String boundary;
    private final boolean likePostman;

    BodyEncoder(@Nullable UploadFolder folder, String boundary, boolean likePostman) {
        this.likePostman = likePostman;
        this.folder = folder;
        this.boundary = boundary;
    }

    Payload encode(Body wire, Body shown) {
        if (wire instanceof Body.Raw raw && shown instanceof Body.Raw shownRaw) {
            return new Payload(List.of(new Payload.Text(raw.text(), shownRaw.text())));
        }
        if (wire instanceof Body.UrlEncoded form && shown instanceof Body.UrlEncoded shownForm) {
            UnaryOperator<String> encode = likePostman ? Percent::component : Percent::form;
            List<Integer> order = likePostman
                    ? PostmanSpelling.formOrder(form.fields())
                    : IntStream.range(0, form.fields().size()).boxed().toList();
            UnaryOperator<String> readable = text -> text.equals(Field.MASK) ? text : Placeholder.mapText(text, encode);
            return new Payload(List.of(
                    new Payload.Text(form(form.fields(), order, encode), form(shownForm.fields(), order, readable))));
        }
        if (wire instanceof Body.Multipart form && shown instanceof Body.Multipart shownForm) {
            return multipart(form, shownForm);
        }
        if (wire instanceof Body.FromFile file && shown instanceof Body.FromFile shownFile) {
            return new Payload(List.of(Uploads.find(folder, file.path(), shownFile.path())));
        }
        return Payload.EMPTY;
    }

    private static String form(List<Field> fields, List<Integer> order, UnaryOperator<String> encode) {
        return order.stream()
                .map(fields::get)
                .map(field -> encode.apply(field.name()) + "=" + encode.apply(field.value()))
                .collect(joining("&"));
    }

    private Payload multipart(Body.Multipart wire, Body.Multipart shown) {
        List<Payload.Piece> pieces = new ArrayList<>();
        List<Body.Part> parts = wire.parts();
        List<Body.Part> shownParts = shown.parts();
        for (int i = 0; i < parts.size(); i++) {
            Field row = parts.get(i).row();
            Field shownRow = shownParts.get(i).row();
            if (row.part().contentType().chars().anyMatch(Character::isISOControl)) {
                throw new Failure(new Problem(
                                Kind.BODY,
                                "The content type of the part \"" + shownRow.name()
                                        + "\" has a line break or another control character.",
                                "Write it on one line, as in text/plain.")
                        .about(shownRow.name()));
            }
            if (parts.get(i).isFile() && likePostman && row.value().isEmpty()) {
                pieces.add(new Payload.Text(unchosenFile(row), unchosenFile(shownRow)));
            } else if (parts.get(i).isFile()) {
                String type = Uploads.contentType(row.value());
                pieces.add(new Payload.Text(fileHead(row, type), fileHead(shownRow, type)));
                pieces.add(Uploads.find(folder, row.value(), shownRow.value()));
                pieces.add(new Payload.Text("\r\n", "\r\n"));
            } else {
                pieces.add(new Payload.Text(textPart(row), textPart(shownRow)));
            }
        }
        String end = "--" + boundary + "--\r\n";
        pieces.add(new Payload.Text(end, end));
        return new Payload(pieces);
    }

    private String textPart(Field field) {
        String type = field.part().contentType();
        return disposition(field) + (type.isEmpty() ? "" : "\r\nContent-Type: " + type) + "\r\n\r\n" + field.value()
                + "\r\n";
    }

    private String unchosenFile(Field file) {
        return disposition(file) + "; filename=\"\"\r\n\r\n\r\n";
    }

    private String fileHead(Field file, String type) {
        String name = file.value()
                .substring(Math.max(file.value().lastIndexOf('/'), file.value().lastIndexOf(File.separatorChar)) + 1);
        return disposition(file) + "; filename="
                + quote(file.part().filename().isEmpty() ? name : file.part().filename()) + "\r\nContent-Type: "
                + (file.part().contentType().isEmpty() ? type : file.part().contentType()) + "\r\n\r\n";
    }

    private String disposition(Field field) {
        return "--" + boundary + "\r\nContent-Disposition: form-data; name=" + quote(field.name());
    }

    /** Escaped as browsers and curl do. */
    private static String quote(String name) {
        return '"' + name.replace("\"", "%22").replace("\r", "%0D").replace("\n", "%0A") + '"';
    }
}
