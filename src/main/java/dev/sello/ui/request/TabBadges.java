package dev.sello.ui.request;

import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.ui.kit.Sections;

/** Says on each of the request's tabs how much it holds. */
final class TabBadges {
    private TabBadges() {}

    static void follow(RequestForm form, Sections sections) {
        Inherited.watch(form, () -> {
            Request request = Inherited.applied(form);
            sections.count("Headers", Field.active(request.headers()).size());
            sections.count("Variables", Field.active(request.variables()).size());
            sections.count("Checks", request.checks().count());
            sections.badge("Auth", Inherited.sendsCredentials(request.auth()) ? "•" : "", false);
        });
        form.watch(request -> request.webSocket().messages().size(), count -> sections.count("Messages", count));
        form.watch(request -> request.scripts().isEmpty(), none -> sections.badge("Scripts", none ? "" : "•", false));
        form.watch(
                Request::target,
                target -> sections.count(
                        "Params",
                        Field.active(target.rows()).size()
                                + PathRows.names(target.url()).size()));
        form.watch(
                request -> request.body() instanceof Body.None, none -> sections.badge("Body", none ? "" : "•", false));
    }
}
