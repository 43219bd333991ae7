package dev.sello.ui.history;

import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.cartero.RequestDocument;
import dev.sello.content.Syntax;
import dev.sello.http.StatusNames;
import dev.sello.platform.text.TextFile;
import dev.sello.problem.Failure;
import dev.sello.problem.Place;
import dev.sello.request.Request;
import dev.sello.send.recording.Scrubbed;
import dev.sello.store.history.Comparison;
import dev.sello.store.history.Entry;
import dev.sello.store.history.History;
import dev.sello.store.settings.Setting;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.ShownText;
import dev.sello.ui.text.Viewer;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;

/** A past send in full, and the difference between two. */
final class EntrySheets {
    private final Services services;
    private final HistoryPane.@Nullable Reopen reopen;

    /** Without a way to reopen, an entry is only shown. */
    EntrySheets(Services services, HistoryPane.@Nullable Reopen reopen) {
        this.services = services;
        this.reopen = reopen;
    }

    private record Texts(Entry.Detail detail, ShownText body, ShownText head, ShownText sent) {}

    void open(Entry entry) {
        int indent = services.preferences().get(Setting.INDENT);
        services.background()
                .run(
                        () -> {
                            Entry.Detail detail = services.history().store().detail(entry);
                            return new Texts(
                                    detail,
                                    ShownText.of(
                                            entry.status() == 0
                                                    ? detail.head()
                                                    : Comparison.indentedBody(detail, indent),
                                            Comparison.syntaxOf(detail)),
                                    ShownText.of(detail.head(), Syntax.HTTP),
                                    ShownText.of(detail.sent(), Syntax.HTTP));
                        },
                        texts -> {
                            Sections tabs = styled(new Sections(), "settings");
                            Sheet sheet = new Sheet(
                                            entry.name() + " · " + HistoryPane.when(entry.time())
                                                    + (entry.status() == 0
                                                            ? ""
                                                            : " · " + StatusNames.text(entry.status())),
                                            tabs)
                                    .sized(760, 560);
                            tabs.add("Response", () -> viewer(texts.body(), true, sheet));
                            tabs.add("Headers", () -> viewer(texts.head(), false, sheet));
                            tabs.add("Sent", () -> viewer(texts.sent(), false, sheet));
                            tabs.select("Response");
                            if (reopen != null) {
                                sheet.choice("Open in a tab", () -> reopen(entry, texts.detail(), false))
                                        .choice("Send again", () -> reopen(entry, texts.detail(), true), "accent");
                            }
                            services.sheets().show(sheet);
                        });
    }

    private void reopen(Entry entry, Entry.Detail detail, boolean send) {
        Optional<Path> file =
                Optional.of(entry.file()).filter(name -> !name.isEmpty()).map(Path::of);
        services.background()
                .run(
                        () -> {
                            Request stored = RequestDocument.parse(
                                            TextFile.of(detail.request()), new Place("the history", 0, 0))
                                    .request();
                            return file.flatMap(EntrySheets::readable)
                                    .map(now -> Scrubbed.refill(stored, now.request()))
                                    .orElse(stored);
                        },
                        request -> requireNonNull(reopen).accept(request, file.map(Path::getParent), send));
    }

    private static Optional<RequestDocument> readable(Path file) {
        try {
            return Optional.of(RequestDocument.read(file));
        } catch (Failure goneOrBroken) {
            return Optional.empty();
        }
    }

    void compare(Entry older, Entry newer) {
        int indent = services.preferences().get(Setting.INDENT);
        History history = services.history().store();
        services.background()
                .run(
                        () -> ShownText.of(
                                Comparison.diff(history.detail(older), history.detail(newer), indent), Syntax.DIFF),
                        diff -> {
                            StackPane holder = new StackPane();
                            Sheet sheet = new Sheet(
                                            older.name() + " at " + HistoryPane.when(older.time()) + " and "
                                                    + newer.name() + " at " + HistoryPane.when(newer.time()),
                                            holder)
                                    .sized(760, 560);
                            holder.getChildren().add(viewer(diff, false, sheet));
                            services.sheets().show(sheet);
                        });
    }

    private Node viewer(ShownText text, boolean numbered, Sheet sheet) {
        Viewer viewer = new Viewer("Stored text", numbered, services, sheet.lifetime());
        viewer.show(text);
        return viewer;
    }
}
