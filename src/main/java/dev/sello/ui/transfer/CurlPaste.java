package dev.sello.ui.transfer;

import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.problem.Problem;
import dev.sello.request.Request;
import dev.sello.transfer.batch.Batch;
import dev.sello.transfer.importer.Format;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.services.Services;
import java.util.List;

/** Fills a request from a curl command that is pasted into its URL field. */
public final class CurlPaste {
    private CurlPaste() {}

    /** Returns false if the text is not such a command. */
    public static boolean into(RequestForm form, String text, Services services) {
        if (!Format.isCurl(text)) {
            return false;
        }
        services.background().run(() -> Format.CURL.read(text, new Place("the command", 0, 0)), batch -> {
            Request before = form.get();
            List<Batch.Item> items = batch.items();
            items.stream().findFirst().ifPresent(first -> {
                Request pasted = first.request();
                form.edit(old -> old.withMethod(pasted.method())
                        .withTarget(pasted.target())
                        .withHeaders(pasted.headers())
                        .withAuth(pasted.auth())
                        .withBody(pasted.body())
                        .withOptions(pasted.options().over(old.options())));
                services.toasts()
                        .offer(
                                items.size() > 1
                                        ? "Filled in from the first command; File > Import takes all"
                                        : "Filled in from curl",
                                "Undo",
                                () -> form.edit(now -> before));
            });
            if (!batch.notes().isEmpty()) {
                services.toasts().problem(new Problem(Kind.USAGE, String.join("\n", batch.notes()), ""));
            }
        });
        return true;
    }
}
