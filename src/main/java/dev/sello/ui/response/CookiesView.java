package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.http.cookies.Cookie;
import dev.sello.http.cookies.CookieJar;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Request;
import dev.sello.send.context.RequestContext;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.env.ValueSheet;
import dev.sello.ui.fields.MaskedValue;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.PagedRows;
import dev.sello.ui.services.Services;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The cookie jar of a folder and environment, to look at and to change. */
public final class CookiesView extends VBox {

    private final Services services;
    private final Supplier<CookieJar> jar;
    private final VBox page = column("page");
    private final PagedRows<Cookie> rows = new PagedRows<>(this::cookieRow);

    public CookiesView(ObservableValue<RequestContext> context, Services services, Lifetime lifetime) {
        this.services = services;
        jar = () -> context.getValue().memory().cookies();
        CheckBox keep = new CheckBox("Keep cookies");
        lifetime.watch(services.preferences().of(Setting.COOKIES), keep::setSelected);
        keep.setOnAction(event -> services.preferences().set(Setting.COOKIES, keep.isSelected()));
        getChildren()
                .addAll(
                        row(
                                "strip",
                                keep,
                                spacer(),
                                iconButton(Feather.PLUS, "Add a cookie", this::add),
                                button("Clear cookies", () -> change(CookieJar::clear), "tool")),
                        scrolling(page));
        lifetime.watch(context, changed -> refresh());
    }

    void refresh() {
        List<Cookie> cookies = jar.get().all();
        rows.display(cookies);
        page.getChildren()
                .setAll(
                        cookies.isEmpty()
                                ? paragraph("There are no cookies for this folder and environment.", "muted")
                                : rows);
    }

    private void change(Consumer<CookieJar> change) {
        change.accept(jar.get());
        refresh();
    }

    private Node cookieRow(Cookie cookie) {
        MaskedValue value = new MaskedValue("cookie " + cookie.name(), cookie::value, services);
        String reach = (cookie.hostOnly() ? "" : "*.")
                + cookie.domain()
                + cookie.path()
                + (cookie.secure() ? " · secure" : "")
                + (cookie.expires() == null
                        ? ""
                        : " · until " + cookie.expires().truncatedTo(ChronoUnit.MINUTES));
        VBox words = grow(column(
                "words",
                row("field-line", fixed(label(cookie.name(), "code")), value.text()),
                label(reach, "muted", "small-text")));
        words.setMinWidth(0);
        return row(
                "check-result",
                words,
                value.toggle(),
                iconButton(Feather.EDIT_2, "Change cookie " + cookie.name(), () -> edit(cookie)),
                iconButton(
                        Feather.TRASH_2,
                        "Delete cookie " + cookie.name(),
                        () -> change(cookies -> cookies.remove(cookie))));
    }

    private void edit(Cookie cookie) {
        ValueSheet sheet = new ValueSheet(services, "Change the cookie", cookie.name(), "");
        sheet.value().show(cookie.value());
        show(sheet, () -> cookie.withValue(sheet.value().value()));
    }

    private void add() {
        ValueSheet sheet = new ValueSheet(services, "Add a cookie", "", "");
        ValueField host = new ValueField("Host", "localhost");
        sheet.name().setPromptText("session");
        sheet.add(labelled("Host", host));
        show(
                sheet,
                () -> new Cookie(
                        sheet.name().value().strip(),
                        sheet.value().value(),
                        host.value().strip().toLowerCase(Locale.ROOT).replaceFirst("^([^:]*):[0-9]+$", "$1"),
                        true,
                        "/",
                        false,
                        null));
    }

    private void show(ValueSheet sheet, Supplier<Cookie> typed) {
        CookieJar cookies = jar.get();
        sheet.show(
                () -> {
                    Cookie cookie = typed.get();
                    return () -> {
                        if (!Request.isToken(cookie.name())
                                || cookie.domain().isEmpty()
                                || !cookie.value().matches("[ -:<-~]*")) {
                            throw new Failure(
                                    Kind.USAGE,
                                    "A cookie needs a name, a host, and a value in ASCII without a semicolon.",
                                    "");
                        }
                        cookies.put(cookie);
                    };
                },
                this::refresh);
    }
}
