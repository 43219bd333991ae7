package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.copy;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.row;

import dev.sello.checks.CheckSubject;
import dev.sello.checks.CheckTest;
import dev.sello.content.Units;
import dev.sello.content.XmlLocation;
import dev.sello.content.jsonpath.JsonTarget;
import dev.sello.content.jsonpath.JsonValue;
import dev.sello.http.ResponseHeader;
import dev.sello.platform.bytes.Bytes;
import dev.sello.request.Checks;
import dev.sello.request.Placeholder;
import dev.sello.ui.checks.CheckFaults;
import dev.sello.ui.checks.CheckRow;
import dev.sello.ui.checks.CheckRows;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import org.jspecify.annotations.Nullable;

/** Menu items that turn a part of the response into a check or a capture. */
public final class CheckOffers {
    /** A text of this size is searched well within a frame. */
    private static final int SMALL_TEXT = 64 << 10;

    private final RequestForm form;
    private final Services services;

    public CheckOffers(RequestForm form, Services services) {
        this.form = form;
        this.services = services;
    }

    public List<MenuItem> forJson(Bytes text, long position) {
        return located(text, () -> JsonTarget.at(text, position), this::jsonItems);
    }

    public List<MenuItem> forXml(Bytes text, long position) {
        return located(text, () -> XmlLocation.at(text, position), this::xmlItems);
    }

    /** In a large text the value is looked for in the background, and its items join the open menu. */
    private <T> List<MenuItem> located(Bytes text, Supplier<Optional<T>> find, Function<T, List<MenuItem>> items) {
        if (text.size() <= SMALL_TEXT) {
            return find.get().map(items).orElse(List.of());
        }
        MenuItem waiting = new MenuItem("Finding the value…");
        waiting.setDisable(true);
        services.background().run(find::get, found -> {
            ContextMenu menu = waiting.getParentPopup();
            if (menu != null) {
                menu.getItems()
                        .addAll(
                                menu.getItems().indexOf(waiting),
                                found.map(items).orElse(List.of()));
                menu.getItems().remove(waiting);
            }
        });
        return List.of(waiting);
    }

    private List<MenuItem> jsonItems(JsonTarget value) {
        Subject subject = new Subject(CheckSubject.JSON, value.path());
        List<MenuItem> items = new ArrayList<>(List.of(new SeparatorMenuItem()));
        if (!value.json().isEmpty()) {
            items.add(offer("Expect this value", subject, CheckTest.EQUALS, value.json()));
        }
        switch (value.type()) {
            case NUMBER ->
                items.addAll(List.of(
                        ask("Expect greater than", subject, CheckTest.GREATER, value.json()),
                        ask("Expect less than", subject, CheckTest.LESS, value.json())));
            case STRING -> items.addAll(textItems(subject, value.text()));
            case ARRAY, OBJECT ->
                items.addAll(List.of(
                        offer(
                                "Expect "
                                        + Units.count(
                                                value.count(),
                                                value.type() == JsonValue.Type.ARRAY ? "item" : "member"),
                                subject,
                                CheckTest.COUNT,
                                Integer.toString(value.count())),
                        offer("Expect it not to be empty", subject, CheckTest.MIN_COUNT, "1")));
            default -> {}
        }
        String type = value.type().name().toLowerCase(Locale.ROOT);
        items.addAll(List.of(
                offer("Expect type " + type, subject, CheckTest.TYPE, quoted(type)),
                exists(subject),
                new SeparatorMenuItem(),
                capture(value.name(), subject),
                item("Copy its JSONPath", () -> copy(value.path()))));
        return items;
    }

    private List<MenuItem> xmlItems(XmlLocation value) {
        Subject subject = new Subject(CheckSubject.XPATH, value.path());
        List<MenuItem> items = valueItems(subject, value.name(), value.text());
        items.add(item("Copy its XPath", () -> copy(value.path())));
        return items;
    }

    /** A cookie's value is a credential more often than not, so no item writes it into the file. */
    public List<MenuItem> forHeader(ResponseHeader header) {
        if (header.name().equalsIgnoreCase("set-cookie")) {
            String name = header.value().split("=", 2)[0].strip();
            return valueItems(new Subject(CheckSubject.COOKIE, name), name, null);
        }
        return valueItems(new Subject(CheckSubject.HEADER, header.name()), header.name(), header.value());
    }

    public List<MenuItem> forStatus(int status) {
        List<MenuItem> items = new ArrayList<>();
        String code = Integer.toString(status);
        Checks now = form.get().checks();
        items.add(status("Expect status " + code, code));
        items.add(status("Expect any " + status / 100 + "xx", status / 100 + "xx"));
        if (!now.status().isEmpty() && !now.statuses().contains(code)) {
            items.add(status("Allow " + code + " too", now.status() + ", " + code));
        }
        return items;
    }

    private MenuItem status(String title, String status) {
        return item(
                title, () -> expect(checks -> checks.withBasics(status, checks.maxMillis(), checks.bodyContains())));
    }

    private record Subject(CheckSubject kind, String expression) {
        CheckRow row(CheckTest test, String json) {
            return CheckRow.of(kind, Placeholder.escapeAll(expression), test, Placeholder.escapeAll(json));
        }
    }

    private List<MenuItem> valueItems(Subject subject, String name, @Nullable String text) {
        List<MenuItem> items = new ArrayList<>(List.of(new SeparatorMenuItem()));
        if (text != null) {
            items.add(offer("Expect this value", subject, CheckTest.EQUALS, quoted(text)));
            items.addAll(textItems(subject, text));
        }
        items.addAll(List.of(exists(subject), new SeparatorMenuItem(), capture(name, subject)));
        return items;
    }

    private List<MenuItem> textItems(Subject subject, String text) {
        return List.of(
                ask("Expect it to contain", subject, CheckTest.CONTAINS, quoted(text)),
                ask(
                        "Expect it to match",
                        subject,
                        CheckTest.MATCHES,
                        quoted("^" + text.replaceAll("[\\\\^$.|?*+()\\[\\]{}]", "\\\\$0") + "$")));
    }

    private MenuItem exists(Subject subject) {
        return offer("Expect it to exist", subject, CheckTest.EXISTS, "true");
    }

    private MenuItem offer(String title, Subject subject, CheckTest test, String json) {
        return item(title, () -> expect(checks -> CheckRows.with(checks, subject.row(test, json))));
    }

    private MenuItem ask(String title, Subject subject, CheckTest test, String json) {
        return item(title + "…", () -> {
            CheckRow row = subject.row(test, json);
            services.sheets()
                    .ask(
                            title,
                            "Add",
                            row.typed(),
                            typed -> CheckFaults.inValue(row.withTyped(typed)),
                            typed -> expect(checks -> CheckRows.with(checks, row.withTyped(typed))));
        });
    }

    private static String quoted(String text) {
        return JsonValue.ofText(text).json();
    }

    private void expect(UnaryOperator<Checks> change) {
        form.edit(request -> request.withChecks(change.apply(request.checks())));
        services.toasts().show("Added to Checks; it applies from the next send");
    }

    private MenuItem capture(String suggestion, Subject subject) {
        return item(
                "Capture this value…",
                () -> services.sheets()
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
                                                        .filter(other ->
                                                                !other.name().equals(name)),
                                                Stream.of(new Checks.Capture(
                                                        name, subject.kind().key(), subject.expression())))
                                        .toList()))));
    }
}
