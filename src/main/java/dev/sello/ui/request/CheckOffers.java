package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.copy;
import static dev.sello.ui.kit.Controls.item;

import dev.sello.content.jsonpath.JsonLocation;
import dev.sello.http.ResponseHeader;
import dev.sello.platform.bytes.Bytes;
import dev.sello.request.Checks;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import dev.sello.ui.services.Services;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;

/** Menu items that turn a value of the response into an expectation or a capture. */
public final class CheckOffers {
    private final RequestForm form;
    private final Services services;

    public CheckOffers(RequestForm form, Services services) {
        this.form = form;
        this.services = services;
    }

    /** The value is looked for, in the background, only once an item is chosen. */
    public List<MenuItem> forJson(Bytes text, long position) {
        Function<Consumer<JsonLocation>, Runnable> located = action -> () -> services.background()
                .run(
                        () -> JsonLocation.at(text, position),
                        found -> found.ifPresentOrElse(
                                action, () -> services.toasts().show("There is no value here")));
        return List.of(
                new SeparatorMenuItem(),
                item(
                        "Expect this value",
                        located.apply(value -> expect(checks -> checks.withJson(
                                with(checks.json(), Field.of(value.path(), Placeholder.escapeAll(value.json()))))))),
                item("Capture this value…", located.apply(value -> capture(value.name(), "json", value.path()))),
                item("Copy its JSONPath", located.apply(value -> copy(value.path()))));
    }

    public List<MenuItem> forHeader(ResponseHeader header) {
        boolean cookie = header.name().equals("set-cookie");
        String name = cookie ? header.value().split("=", 2)[0].strip() : header.name();
        return List.of(
                item(
                        "Expect this value",
                        () -> expect(checks -> checks.withHeaders(with(
                                checks.headers(),
                                Field.of(
                                        header.name(), cookie ? name + "=" : Placeholder.escapeAll(header.value())))))),
                item("Capture this value…", () -> capture(name, cookie ? "cookie" : "header", name)));
    }

    private static List<Field> with(List<Field> rows, Field row) {
        return Stream.concat(rows.stream().filter(other -> !other.name().equals(row.name())), Stream.of(row))
                .toList();
    }

    private void expect(UnaryOperator<Checks> change) {
        form.edit(request -> request.withChecks(change.apply(request.checks())));
        services.toasts().show("Added to Checks; it applies from the next send");
    }

    private void capture(String suggestion, String source, String expression) {
        services.sheets()
                .ask(
                        "Capture as",
                        "Capture",
                        suggestion
                                .replaceAll("([a-z])([A-Z])", "$1_$2")
                                .replaceAll("\\W", "_")
                                .toUpperCase(Locale.ROOT),
                        name -> Placeholder.isName(name)
                                ? Optional.empty()
                                : Optional.of("A name has letters, digits, _, . and -."),
                        name -> expect(checks -> checks.withCaptures(Stream.concat(
                                        checks.captures().stream()
                                                .filter(other -> !other.name().equals(name)),
                                        Stream.of(new Checks.Capture(name, source, expression)))
                                .toList())));
    }
}
