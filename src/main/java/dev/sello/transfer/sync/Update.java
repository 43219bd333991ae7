package dev.sello.transfer.sync;

import dev.sello.cartero.OperationNote;
import dev.sello.cartero.OperationNote.Given;
import dev.sello.cartero.OperationNote.In;
import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.request.Request;
import dev.sello.transfer.openapi.ApiOperation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;

/** Gives a request what is new in its operation. Nothing that it has is changed, apart from a URL that was never edited. */
final class Update {
    private final ApiOperation operation;
    private final List<String> details = new ArrayList<>();
    private Request request;

    /** Without a note, whatever the request lacks counts as new. */
    Update(Request old, Optional<OperationNote> note, ApiOperation operation) {
        this.operation = operation;
        request = old;
        note.ifPresent(this::follow);
        Set<Given> given = note.map(OperationNote::given).orElse(Set.of());
        boolean hadBody = given.stream().anyMatch(one -> one.in() == In.BODY);
        operation.parameters().forEach((parameter, rows) -> {
            if (given.contains(parameter)) {
                return;
            }
            Request before = request;
            request = parameter.in() == In.BODY && hadBody ? request : with(parameter, rows);
            if (!request.equals(before)) {
                details.add("gains " + parameter.describe());
            } else if (note.isPresent()) {
                details.add("the document now has " + parameter.describe());
            }
        });
        given.stream()
                .filter(one -> !operation.parameters().containsKey(one))
                .forEach(one -> details.add("the document no longer has " + one.describe()));
    }

    Request request() {
        return request;
    }

    List<String> details() {
        return List.copyOf(details);
    }

    private void follow(OperationNote old) {
        OperationNote now = operation.note();
        if (old.removed()) {
            details.add("it is back in the document");
        }
        if (!old.id().equals(now.id())) {
            details.add("its operation has another ID");
        }
        if (old.operation().equals(now.operation())) {
            return;
        }
        String[] halves = request.url().split("(?=[?#])", 2);
        if (!request.method().equals(old.method()) || !halves[0].equals(withoutQuery(old.path()))) {
            details.add("was " + old.operation() + ", and keeps its edited URL");
            return;
        }
        details.add("was " + old.operation());
        List<Placeholder> before = Placeholder.in(halves[0]);
        List<Placeholder> after = Placeholder.in(withoutQuery(now.path()));
        String url = withoutQuery(now.path());
        // A parameter that is only renamed keeps its variable, which holds the user's value.
        for (int i = 0; before.size() == after.size() && i < after.size(); i++) {
            String from = Placeholder.of(before.get(i).name());
            String to = Placeholder.of(after.get(i).name());
            if (!halves[0].contains(to) && !url.contains(from)) {
                url = url.replace(to, from);
            }
        }
        String moved = url;
        request = request.withMethod(now.method())
                .withUrl(moved + (halves.length > 1 ? halves[1] : ""))
                .withVariables(plus(
                        request.variables(),
                        operation.request().variables().stream()
                                .filter(row -> moved.contains(Placeholder.of(row.name()))
                                        && !halves[0].contains(Placeholder.of(row.name())))
                                .toList(),
                        String::equals));
    }

    private static String withoutQuery(String path) {
        return ApiOperation.urlOf(path).replaceFirst("(?s)[?#].*", "");
    }

    private Request with(Given parameter, List<Field> rows) {
        return switch (parameter.in()) {
            case QUERY ->
                request.withTarget(
                        request.target().withRows(plus(request.target().rows(), rows, String::equals)));
            case HEADER -> request.withHeaders(plus(request.headers(), rows, String::equalsIgnoreCase));
            case COOKIE ->
                request.withHeaders(
                        Stream.concat(request.headers().stream(), rows.stream().filter(row -> !hasCookie(row)))
                                .toList());
            case FORM -> withFields(rows);
            case BODY -> request.body().equals(Body.NONE) ? withBody() : request;
        };
    }

    private boolean hasCookie(Field cookie) {
        String start = cookie.value().substring(0, cookie.value().indexOf('=') + 1);
        return request.headers().stream()
                .filter(row -> row.name().equalsIgnoreCase("Cookie"))
                .flatMap(row -> Stream.of(row.value().split(";", -1)))
                .anyMatch(pair -> pair.strip().startsWith(start));
    }

    private Request withBody() {
        Request with = request.withBody(operation.request().body());
        return operation
                .request()
                .header("Content-Type")
                .map(type -> with.withDefaultHeader("Content-Type", type))
                .orElse(with);
    }

    private Request withFields(List<Field> rows) {
        if (request.body() instanceof Body.UrlEncoded form) {
            return request.withBody(new Body.UrlEncoded(plus(form.fields(), rows, String::equals)));
        }
        if (request.body() instanceof Body.Multipart form) {
            boolean files = operation.request().body() instanceof Body.Multipart made
                    && made.files().stream()
                            .anyMatch(file -> file.name().equals(rows.get(0).name()));
            return request.withBody(
                    files
                            ? new Body.Multipart(form.fields(), plus(form.files(), rows, String::equals))
                            : new Body.Multipart(plus(form.fields(), rows, String::equals), form.files()));
        }
        return request;
    }

    /** A name that the user has already is not added again. */
    private static List<Field> plus(List<Field> own, List<Field> rows, BiPredicate<String, String> same) {
        return Stream.concat(
                        own.stream(),
                        rows.stream().filter(row -> own.stream().noneMatch(old -> same.test(old.name(), row.name()))))
                .toList();
    }
}
