package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.scrolling;

import dev.sello.request.Body;
import dev.sello.request.Request;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.folder.EnvironmentsPane;
import dev.sello.ui.folder.OptionsPane;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.services.Services;

/** The request's tabs. */
public final class RequestPane {

    private final Sections sections = new Sections();

    private final Lazy<BodyPane> body;

    public RequestPane(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {

        body = new Lazy<>(() -> new BodyPane(form, services, lifetime));
        if (form.isFolder()) {
            addFolderTabs(form, actions, services, lifetime);
            return;
        }
        sections.add("Params", () -> scrolling(new ParamsPane(form, services, lifetime)));
        sections.add("Headers", () -> scrolling(new HeadersPane(form, actions, services, lifetime)));
        sections.add("Variables", () -> scrolling(new VariablesPane(form, actions, services, lifetime)));
        sections.add("Auth", () -> scrolling(new AuthPane(form, actions, services, lifetime)));
        sections.add("Body", body::get);
        sections.add("Checks", () -> scrolling(new ChecksPane(form, actions, services, lifetime)));
        addOptions(form, services);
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

    private void addFolderTabs(RequestForm form, RequestActions actions, Services services, Lifetime lifetime) {
        sections.add("Variables", () -> scrolling(new VariablesPane(form, actions, services, lifetime)));
        sections.add("Environments", () -> new EnvironmentsPane(form, services, lifetime));
        sections.add("Headers", () -> scrolling(new HeadersPane(form, actions, services, lifetime)));
        sections.add("Auth", () -> scrolling(new AuthPane(form, actions, services, lifetime)));
        sections.add("Checks", () -> scrolling(new ChecksPane(form, actions, services, lifetime)));
        addOptions(form, services);
        TabBadges.follow(form, sections);
        form.watch(settings -> settings.folder().environments().size(), count -> sections.count("Environments", count));
        sections.select("Variables");
    }

    private void addOptions(RequestForm form, Services services) {
        sections.add("Options", () -> scrolling(new OptionsPane(form, services)));
        form.watch(request -> request.options().values().size(), count -> sections.count("Options", count));
    }
}
