package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.CaptureSearch;
import dev.sello.problem.Problem;
import dev.sello.request.RequestOption;
import dev.sello.send.context.RequestContext;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.request.Inherited;
import dev.sello.ui.request.RequestActions;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.services.Services;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.VBox;

/** Offers to send first the requests that capture an undefined variable. It stays empty if there are none. */
final class NeedOffers extends VBox {
    private static final int MOST_OFFERS = 3;

    private final RequestForm form;
    private final TabSend sending;
    private final RequestActions actions;
    private final Runnable send;

    NeedOffers(RequestForm form, TabSend sending, RequestActions actions, Runnable send) {
        this.form = form;
        this.sending = sending;
        this.actions = actions;
        this.send = send;
        setMinHeight(USE_PREF_SIZE);
    }

    void search(Problem problem, Services services) {
        Path folder = form.folder().orElse(null);
        if (problem.reason() != Problem.Reason.UNDEFINED_VARIABLE || folder == null || isOfAnotherRequest(problem)) {
            return;
        }
        RequestContext context = form.context().get();
        boolean loaded = folder.equals(context.sources().folder());
        Path boundary = loaded ? context.inheritance().boundary() : folder;
        Path collection = context.sources().revision().collection();
        Path root = loaded && boundary.startsWith(collection) ? collection : boundary;
        Set<Path> tried = Stream.concat(
                        form.file().stream(),
                        needs().stream().map(path -> folder.resolve(path).normalize()))
                .collect(Collectors.toSet());
        services.background()
                .run(
                        () -> CaptureSearch.under(root, problem.subjects(), file -> !tried.contains(file), MOST_OFFERS),
                        found ->
                                found.forEach(one -> getChildren().add(styled(offer(one, folder, boundary), "flush"))));
    }

    /** A needed request that lacks a variable has to get it itself. */
    private boolean isOfAnotherRequest(Problem problem) {
        return Optional.ofNullable(problem.place())
                .map(place -> Path.of(place.file()))
                .filter(file ->
                        RequestDocument.isRequestFile(file) && !form.file().equals(Optional.of(file)))
                .isPresent();
    }

    private Node offer(CaptureSearch.Found found, Path folder, Path boundary) {
        String name = RequestDocument.nameOf(found.file());
        String text = found.method() + " " + name + " captures " + String.join(", ", found.names()) + ".";
        if (!found.file().startsWith(boundary)) {
            return Notices.info(
                    text + " To have it sent first, give a folder that holds both requests its settings.",
                    named(button("Open it", () -> actions.open(found.file()), "small"), "Open " + name));
        }
        String path = folder.relativize(found.file()).toString().replace(File.separatorChar, '/');
        Runnable once = () -> {
            sending.needOnce(needsWith(path));
            send.run();
        };
        Runnable always = () -> {
            List<String> needs = needsWith(path);
            form.edit(request -> request.withOptions(request.options().with(RequestOption.NEEDS, needs)));
            send.run();
        };
        return Notices.info(
                text,
                tip(button("Send it first", once, "small", "accent"), "Send " + name + " first, this once"),
                tip(button("Always", always, "small"), "Always send " + name + " first"));
    }

    /** With the inherited ones, which a list of the request's own would otherwise replace. */
    private List<String> needs() {
        return Inherited.applied(form).options().list(RequestOption.NEEDS);
    }

    private List<String> needsWith(String path) {
        return Stream.concat(needs().stream(), Stream.of(path)).distinct().toList();
    }
}
