package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.spacer;
import static java.util.Objects.requireNonNull;

import dev.sello.checks.CheckResult;
import dev.sello.content.Syntax;
import dev.sello.content.Units;
import dev.sello.graphql.GraphQlErrors;
import dev.sello.http.StatusNames;
import dev.sello.runner.RunResult;
import dev.sello.store.history.Comparison;
import dev.sello.store.history.Entry;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Latest;
import dev.sello.ui.async.Lazy;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Sections;
import dev.sello.ui.response.CheckList;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.ShownText;
import dev.sello.ui.text.Viewer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** One result in full, as the run kept it: without its secrets. */
final class ResultView extends StackPane {
    private static final String CHECKS = "Checks";
    private static final String BODY = "Body";
    private static final String HEADERS = "Headers";
    private static final String SENT = "Sent";
    private static final String CONSOLE = "Console";
    private static final String PROBLEM = "Problem";
    private final Path folder;
    private final Services services;
    private final Latest reading;
    private final Lazy<Node> nothing =
            new Lazy<>(() -> Notices.empty(Feather.LIST, "No result chosen", "Choose one to see its response."));
    private final Sections sections = grow(new Sections());
    private final HBox head = row("summary");
    private final VBox page = new VBox(head, sections);
    private final CheckList checks = new CheckList();
    private final StackPane problem = new StackPane();
    private final Map<String, Lazy<Viewer>> viewers = new HashMap<>();
    private final Consumer<Path> open;
    private Map<String, ShownText> texts = Map.of();
    private @Nullable ResultRow wanted;

    ResultView(Path folder, Consumer<Path> open, Services services, Lifetime lifetime) {
        this.folder = folder;
        this.open = open;
        this.services = services;
        reading = new Latest(services.background());
        sections.add(PROBLEM, () -> problem);
        sections.add(CHECKS, () -> scrolling(column("page", checks)));
        for (String title : List.of(BODY, HEADERS, SENT, CONSOLE)) {
            Lazy<Viewer> viewer =
                    new Lazy<>(() -> new Viewer(title + " of the result", title.equals(BODY), services, lifetime));
            viewers.put(title, viewer);
            sections.add(title, viewer::get);
        }
        sections.selected().subscribe((before, now) -> fillSection());
        setMinSize(260, 0);
        page.setMinSize(0, 0);
        only(this, nothing.get());
    }

    void display(@Nullable LiveRun run, @Nullable ResultRow row) {
        wanted = row;
        if (run == null || row == null) {
            only(this, nothing.get());
            return;
        }
        if (row.result().skipped()) {
            only(
                    this,
                    Notices.empty(
                            Feather.MINUS_CIRCLE,
                            "Skipped",
                            row.title(folder) + " was not sent.",
                            button(
                                    "Open the request",
                                    () -> open.accept(row.result().file()))));
            return;
        }
        int indent = services.preferences().get(Setting.INDENT);
        reading.run(() -> read(run, row, indent), read -> {
            if (row.equals(wanted)) {
                texts = read;
                showResult(row);
            }
        });
    }

    private static Map<String, ShownText> read(LiveRun run, ResultRow row, int indent) throws IOException {
        Map<String, ShownText> read = new HashMap<>();
        LiveRun.Response response = run.read(row);
        Entry.Detail detail = response.exchange().orElse(null);
        if (detail != null && row.result().status() != 0) {
            read.put(BODY, ShownText.of(Comparison.indentedBody(detail, indent), Comparison.syntaxOf(detail)));
            read.put(HEADERS, ShownText.of(detail.head(), Syntax.HTTP));
            read.put(SENT, ShownText.of(detail.sent(), Syntax.HTTP));
        }
        if (!response.console().isEmpty()) {
            read.put(CONSOLE, ShownText.of(response.console(), Syntax.CONSOLE));
        }
        return read;
    }

    private void showResult(ResultRow row) {
        RunResult result = row.result();
        showHead(row);
        List<String> offered = new ArrayList<>();
        if (result.problem() != null) {
            offered.add(PROBLEM);
            problem.getChildren().setAll(Notices.problems(List.of(result.problem())));
        }
        if (!result.checks().isEmpty()) {
            offered.add(CHECKS);
        }
        Stream.of(BODY, HEADERS, SENT, CONSOLE).filter(texts::containsKey).forEach(offered::add);
        long passed = result.checks().stream().filter(CheckResult::passed).count();
        sections.badge(
                CHECKS,
                passed + "/" + result.checks().size(),
                passed < result.checks().size());
        checks.display(result.checks());
        // The section stays while the user goes down the list, unless there is a problem to show.
        String before = sections.selected().get();
        if (!offered.isEmpty()) {
            sections.select(offered.contains(before) && result.problem() == null ? before : offered.get(0));
        }
        Stream.of(PROBLEM, CHECKS, BODY, HEADERS, SENT, CONSOLE)
                .forEach(title -> sections.offer(title, offered.contains(title)));
        fillSection();
        only(this, page);
    }

    private void showHead(ResultRow row) {
        RunResult result = row.result();
        head.getChildren().clear();
        if (result.status() != 0) {
            Label time = fixed(label(
                    Units.time(result.time())
                            + (result.tries() > 1 ? ", try " + result.tries() : "")
                            + (result.graphQlErrors() > 0 ? ", " + GraphQlErrors.describe(result.graphQlErrors()) : ""),
                    "figure"));
            time.setGraphic(icon(Feather.CLOCK));
            head.getChildren().addAll(Notices.status(result.status(), StatusNames.text(result.status())), time);
        }
        head.getChildren()
                .addAll(
                        label(row.title(folder), "muted"),
                        spacer(),
                        iconButton(Feather.EXTERNAL_LINK, "Open the request", () -> open.accept(result.file())));
    }

    private void fillSection() {
        String title = sections.selected().get();
        ShownText text = texts.get(title);
        if (text != null) {
            requireNonNull(viewers.get(title)).get().show(text);
        }
    }
}
