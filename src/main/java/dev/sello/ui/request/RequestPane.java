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

    /** The tabs that are built elsewhere. Only a folder has environments. */
    public record MoreTabs(Supplier<Node> options, Supplier<Node> environments, Supplier<Node> scripts) {}

    public RequestPane(RequestForm form, MoreTabs more, RequestActions actions, Services services, Lifetime lifetime) {

        body = new Lazy<>(() -> new BodyPane(form, services, lifetime));
        if (form.isFolder()) {
            addFolderTabs(form, more, actions, services, lifetime);
            return;
        }
        sections.add("Params", () -> scrolling(new ParamsPane(form, services, lifetime)));
        sections.add("Headers", () -> scrolling(new HeadersPane(form, actions, services, lifetime)));
        sections.add("Variables", () -> scrolling(new VariablesPane(form, actions, services, lifetime)));
        sections.add("Auth", () -> scrolling(new AuthPane(form, actions, services, lifetime)));
        sections.add("Body", body::get);
        sections.add("Checks", () -> scrolling(new ChecksPane(form, actions, services, lifetime)));
        sections.add("Scripts", more.scripts());
        addOptions(form, more);
        TabBadges.follow(form, sections);
        Request first = form.get();
        sections.select(
                !(first.body() instanceof Body.None)
                        ? "Body"
                        : first.auth().isNone() || first.url().contains("?") ? "Params" : "Auth");
    }

    public Sections view() {
        return sections;
    }

    /** Returns false if there is no body text in view to search. */
    public boolean openFind() {
        return sections.selected().get().equals("Body") && body.get().openFind();
    }

    public void formatBody() {
        sections.select("Body");
        body.get().format();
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
