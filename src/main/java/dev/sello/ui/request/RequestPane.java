package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.scrolling;

import dev.sello.request.Body;
import dev.sello.request.Request;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.services.Services;
import java.util.function.Supplier;
import javafx.scene.Node;

/** The request's tabs. */
public final class RequestPane {

    private final Sections sections = new Sections();

    private final Lazy<BodyPane> body;
    private final RequestForm form;

    /** The tabs that are built elsewhere. Only a folder has environments. */
    public record MoreTabs(
            Supplier<Node> options, Supplier<Node> environments, Supplier<Node> scripts, Supplier<Node> messages) {}

    public RequestPane(RequestForm form, MoreTabs more, RequestActions actions, Services services, Lifetime lifetime) {

        this.form = form;
        body = new Lazy<>(() -> new BodyPane(form, actions::schema, services, lifetime));
        if (form.isFolder()) {
            addFolderTabs(form, more, actions, services, lifetime);
            return;
        }
        sections.add("Params", () -> scrolling(new ParamsPane(form, services, lifetime)));
        sections.add("Headers", () -> scrolling(new HeadersPane(form, actions, services, lifetime)));
        sections.add("Variables", () -> scrolling(new VariablesPane(form, actions, services, lifetime)));
        sections.add("Auth", () -> scrolling(new AuthPane(form, actions, services, lifetime)));
        sections.add("Body", body::get);
        sections.add("Messages", more.messages());
        sections.add("Checks", () -> scrolling(new ChecksPane(form, actions, services, lifetime)));
        sections.add("Scripts", more.scripts());
        addOptions(form, more);
        TabBadges.follow(form, sections);
        sections.select(firstTabOf(form.get()));
        UrlScheme.watch(form, webSocket -> offerMessages(hasMessages(form)));
        form.watch(request -> request.body() instanceof Body.GraphQl, graphQl -> offerMessages(hasMessages(form)));
    }

    /** A GraphQL subscription keeps its query, whatever the scheme. */
    public static boolean hasMessages(RequestForm form) {
        return UrlScheme.isWebSocket(form) && !(form.get().body() instanceof Body.GraphQl);
    }

    /** An empty table is a poor first sight, if another tab has something to show. */
    private static String firstTabOf(Request request) {
        if (!(request.body() instanceof Body.None)) {
            return "Body";
        }
        if (request.url().contains("?")) {
            return "Params";
        }
        if (!request.auth().isNone()) {
            return "Auth";
        }
        if (!PathRows.names(request.url()).isEmpty()) {
            return "Params";
        }
        return !request.scripts().isEmpty()
                ? "Scripts"
                : request.checks().that().isEmpty() ? "Params" : "Checks";
    }

    private void offerMessages(boolean offered) {
        if (offered || sections.selected().get().equals("Messages")) {
            sections.select(offered ? "Messages" : "Body");
        }
        sections.offer("Messages", offered);
        sections.offer("Body", !offered);
    }

    public Sections view() {
        return sections;
    }

    /** Returns false if there is no body text in view to search. */
    public boolean openFind() {
        return sections.selected().get().equals("Body") && body.get().openFind();
    }

    public void formatBody() {
        if (!hasMessages(form)) {
            sections.select("Body");
            body.get().format();
        }
    }

    private void addFolderTabs(
            RequestForm form, MoreTabs more, RequestActions actions, Services services, Lifetime lifetime) {
        sections.add("Variables", () -> scrolling(new VariablesPane(form, actions, services, lifetime)));
        sections.add("Environments", more.environments());
        sections.add("Headers", () -> scrolling(new HeadersPane(form, actions, services, lifetime)));
        sections.add("Auth", () -> scrolling(new AuthPane(form, actions, services, lifetime)));
        sections.add("Checks", () -> scrolling(new ChecksPane(form, actions, services, lifetime)));
        sections.add("Scripts", more.scripts());
        addOptions(form, more);
        TabBadges.follow(form, sections);
        form.watch(settings -> settings.folder().environments().size(), count -> sections.count("Environments", count));
        sections.select("Variables");
    }

    private void addOptions(RequestForm form, MoreTabs more) {
        sections.add("Options", () -> scrolling(more.options().get()));
        form.watch(request -> request.options().values().size(), count -> sections.count("Options", count));
    }
}
