package dev.sello.ui.request;

import dev.sello.request.Body;
import dev.sello.request.Field;
import dev.sello.request.Request;
import dev.sello.ui.kit.Sections;

/** Says on each of the request's tabs how much it holds. */
final class TabBadges {
    private TabBadges() {}

    static void follow(RequestForm form, Sections sections) {
        form.watch(request -> request.checks().count(), count -> sections.count("Checks", count));
        form.watch(
                Request::target,
                target -> sections.count("Params", Field.active(target.rows()).size()));
        form.watch(
                Request::headers,
                rows -> sections.count("Headers", Field.active(rows).size()));
        form.watch(
                Request::variables,
                rows -> sections.count("Variables", Field.active(rows).size()));
        form.watch(Request::auth, auth -> sections.badge("Auth", auth.isNone() ? "" : "•", false));
        form.watch(
                request -> request.body() instanceof Body.None, none -> sections.badge("Body", none ? "" : "•", false));
    }
}
