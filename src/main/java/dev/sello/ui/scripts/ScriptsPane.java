package dev.sello.ui.scripts;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;
import static java.util.Objects.requireNonNull;

import dev.sello.collection.FolderLayer;
import dev.sello.request.Scripts;
import dev.sello.ui.async.Latest;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.kit.ArrowGroup;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.services.Services;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The Scripts tab, of a request or of a folder's settings. */
public final class ScriptsPane extends VBox {
    private final RequestForm form;
    private final Map<Scripts.Phase, ToggleButton> segments = new EnumMap<>(Scripts.Phase.class);
    private final Map<Scripts.Phase, ScriptEditor> editors = new EnumMap<>(Scripts.Phase.class);
    private final Function<Scripts.Phase, ScriptEditor> newEditor;
    private final StackPane content = grow(new StackPane());
    private final MenuButton snippets = fixed(styled(new MenuButton("Snippets"), "picker", "small"));
    private final FlowPane inherited = styled(new FlowPane(), "sent-first");
    private final Consumer<ScriptLine> open;
    private Scripts.Phase phase = Scripts.Phase.BEFORE;
    private ApiWords words = ApiWords.NONE;

    public ScriptsPane(
            RequestForm form, ScriptTrust trust, Consumer<ScriptLine> open, Services services, Lifetime lifetime) {
        this.form = form;
        this.open = open;
        newEditor = of -> new ScriptEditor(form, of, () -> words, trust, services, lifetime);
        Picker<Scripts.Api> api = styled(new Picker<>("Script API", List.of(Scripts.Api.values())), "small");
        api.onPick(
                () -> form.edit(request -> request.withScripts(request.scripts().withApi(api.getValue()))));
        ToggleGroup group = new ArrowGroup();
        HBox phases = fixed(row(
                "segments",
                segment("Before", Scripts.Phase.BEFORE, group),
                segment("After", Scripts.Phase.AFTER, group)));
        content.setMinSize(0, 0);
        inherited.setMinHeight(USE_PREF_SIZE);
        getChildren()
                .addAll(
                        styled(
                                row(
                                        "strip",
                                        phases,
                                        spacer(),
                                        api,
                                        snippets,
                                        iconButton(Feather.SEARCH, "Find in the script", this::openFind)),
                                "script-strip"),
                        inherited,
                        content);
        Latest loading = new Latest(services.background());
        form.watch(request -> request.scripts().api(), chosen -> {
            api.setValue(chosen);
            offerSnippets();
            loading.run(() -> ApiWords.of(chosen), loaded -> words = loaded);
        });
        form.context().subscribe(this::showInherited);
        Scripts first = form.get().scripts();
        select(first.before().isBlank() && !first.after().isBlank() ? Scripts.Phase.AFTER : Scripts.Phase.BEFORE);
    }

    private ToggleButton segment(String title, Scripts.Phase of, ToggleGroup group) {
        ToggleButton segment = styled(new ToggleButton(title), "segment");
        Region dot = styled(new Region(), "script-dot");
        segment.setToggleGroup(group);
        segment.setContentDisplay(ContentDisplay.RIGHT);
        segment.setOnAction(event -> segment.setSelected(true));
        segment.selectedProperty().subscribe((was, now) -> {
            if (now) {
                select(of);
            }
        });
        form.watch(request -> request.scripts().source(of).isBlank(), blank -> segment.setGraphic(blank ? null : dot));
        segments.put(of, segment);
        return segment;
    }

    private void select(Scripts.Phase chosen) {
        phase = chosen;
        requireNonNull(segments.get(chosen)).setSelected(true);
        only(content, editor());
        offerSnippets();
        showInherited();
    }

    private ScriptEditor editor() {
        return editors.computeIfAbsent(phase, newEditor);
    }

    private void offerSnippets() {
        snippets.getItems()
                .setAll(Snippet.of(form.get().scripts().api(), phase).stream()
                        .map(snippet ->
                                item(snippet.title(), () -> editor().text().append(snippet.code())))
                        .toList());
    }

    private void showInherited() {
        inherited.getChildren().setAll(label("Runs first", "caption"));
        for (FolderLayer layer : form.context().get().inheritance().layers()) {
            if (!layer.settings().scripts().source(phase).isBlank()
                    && !form.file().equals(Optional.of(layer.file()))) {
                inherited
                        .getChildren()
                        .add(tip(
                                button(
                                        Feather.FILE_TEXT,
                                        layer.name() + "/" + layer.file().getFileName(),
                                        () -> open.accept(new ScriptLine(layer.file(), phase, 0)),
                                        "tool",
                                        "small-text"),
                                "Open the script of " + layer.name()));
            }
        }
        show(inherited, inherited.getChildren().size() > 1);
    }

    /** Line 0 shows the script and selects nothing. */
    public void reveal(ScriptLine line) {
        select(line.phase());
        if (line.line() > 0) {
            editor().text().selectLine(line.line());
        }
    }

    public void openFind() {
        editor().text().openFind();
    }
}
