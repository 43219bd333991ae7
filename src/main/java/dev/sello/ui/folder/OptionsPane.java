package dev.sello.ui.folder;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.FolderLayer;
import dev.sello.collection.Inheritance;
import dev.sello.request.FolderKeys;
import dev.sello.request.RequestOption;
import dev.sello.store.settings.Setting;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.services.Preferences;
import dev.sello.ui.services.Services;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.OverrunStyle;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** A line for each option. One that is not set shows, greyed, the value that applies and where that comes from. */
public final class OptionsPane extends VBox {
    /** Only an import has reason to set these, so they show only where they are set. */
    private static final Set<RequestOption> FOR_IMPORTS =
            Set.of(RequestOption.ENCODE_VARIABLES, RequestOption.LIKE_POSTMAN, RequestOption.POSTMAN_GLOBALS);

    private final RequestForm form;
    private final Services services;

    public OptionsPane(RequestForm form, Services services) {
        this.form = form;
        this.services = services;
        getStyleClass().add("options");
        for (RequestOption option : RequestOption.values()) {
            getChildren().add(line(option));
        }
        if (form.isFolder()) {
            CheckBox root = new CheckBox("Ignore the settings of the folders above");
            form.watch(settings -> settings.folder().root(), root::setSelected);
            root.setOnAction(event -> form.edit(settings -> settings.withFolder(
                    new FolderKeys(root.isSelected(), settings.folder().environments()))));
            getChildren().add(0, row("option", root));
        }
    }

    private Node line(RequestOption option) {
        Label origin = label("", "muted", "small-text");
        Button reset = iconButton(Feather.ROTATE_CCW, "Reset " + option.label(), () -> set(option, Optional.empty()));
        HBox line = row("option", column("words", fixed(label(option.label())), origin), spacer());
        Consumer<List<String>> editor = option.shape().isList()
                ? list(option, line)
                : option.shape() == RequestOption.Shape.PATH
                        ? file(option, line)
                        : option.shape() == RequestOption.Shape.FLAG
                                ? choice(option, line, "true", "false")
                                : option.shape() == RequestOption.Shape.VERSION
                                        ? choice(option, line, "2", "1.1")
                                        : text(option, line, origin);
        line.getChildren().add(reset);
        Runnable update = () -> {
            Optional<Inheritance.From<List<String>>> outer =
                    outerFolders().option(option, form.file().orElse(null));
            boolean own = isSet(option);
            line.setVisible(!FOR_IMPORTS.contains(option) || own || outer.isPresent());
            line.setManaged(line.isVisible());
            reset.setVisible(own);

            mark(line, "unset", !own);
            origin.getStyleClass().remove("complaint");
            origin.setText(
                    own
                            ? "Set here"
                            : option == RequestOption.TAGS && outer.isPresent()
                                    ? "Inherited"
                                    : outer.map(from -> "Inherited from "
                                                    + from.layer().name())
                                            .orElse("Default"));
            editor.accept(
                    own || option == RequestOption.TAGS
                            ? form.get().options().list(option)
                            : outer.map(Inheritance.From::value).orElseGet(() -> fallback(option)));
        };
        form.context().subscribe(update);
        form.watch(request -> request.folder().root(), root -> update.run());
        form.watch(request -> Optional.ofNullable(request.options().values().get(option)), value -> update.run());
        return line;
    }

    private boolean isSet(RequestOption option) {
        return form.get().options().values().containsKey(option);
    }

    private Inheritance outerFolders() {
        Inheritance all = form.context().get().inheritance();
        List<FolderLayer> outer = all.layers().stream()
                .filter(layer -> !form.get().folder().root() && !form.file().equals(Optional.of(layer.file())))
                .toList();
        return new Inheritance(all.folder(), outer, List.of(), List.of());
    }

    private List<String> fallback(RequestOption option) {
        Preferences settings = services.preferences();
        return switch (option) {
            case FOLLOW_REDIRECTS ->
                List.of(settings.get(Setting.FOLLOW_REDIRECTS).toString());
            case MAX_REDIRECTS -> List.of(settings.get(Setting.MAX_REDIRECTS).toString());
            case TIMEOUT -> List.of(settings.get(Setting.TIMEOUT).toString());
            case COOKIES -> List.of(settings.get(Setting.COOKIES).toString());
            case ENCODE_VARIABLES, ADD_CONTENT_TYPE -> List.of("true");
            case HTTP -> List.of("2");
            case RETRY -> List.of("0");
            case RETRY_DELAY -> List.of(Integer.toString(RequestOption.DEFAULT_RETRY_MILLIS));
            default -> option.shape() == RequestOption.Shape.FLAG ? List.of("false") : List.of();
        };
    }

    private void set(RequestOption option, Optional<List<String>> value) {
        form.edit(request ->
                request.withOptions(value.map(given -> request.options().with(option, given))
                        .orElseGet(() -> request.options().without(option))));
    }

    private Consumer<List<String>> choice(RequestOption option, HBox line, String... values) {
        MenuButton menu = styled(named(new MenuButton(), "Option " + option.label()), "picker", "value");
        for (String value : values) {
            menu.getItems().add(item(words(value), () -> set(option, Optional.of(List.of(value)))));
        }
        line.getChildren().add(fixed(menu));
        return shown -> menu.setText(words(String.join("", shown)));
    }

    private static String words(String value) {
        return Map.of("true", "Yes", "false", "No").getOrDefault(value, value);
    }

    private Consumer<List<String>> text(RequestOption option, HBox line, Label origin) {
        ValueField field = styled(new ValueField("Option " + option.label(), ""), "value");
        field.onEdit(text -> {
            boolean valid = text.isEmpty() || option.shape().accepts(text);
            origin.getStyleClass().remove("complaint");
            if (valid) {
                origin.setText(isSet(option) ? "Set here" : "");
                set(option, text.isEmpty() ? Optional.empty() : Optional.of(List.of(text)));
            } else {
                origin.setText("Give " + option.shape().expected()
                        + form.get()
                                .options()
                                .get(option)
                                .map(kept -> "; it is still " + kept)
                                .orElse(""));
                origin.getStyleClass().add("complaint");
            }
        });
        line.getChildren().add(fixed(field));
        return shown -> {
            field.setPromptText(isSet(option) ? "" : String.join("", shown));
            field.show(isSet(option) ? String.join("", shown) : "");
        };
    }

    private Consumer<List<String>> list(RequestOption option, HBox line) {
        VBox entries = column("option-list");
        line.getChildren().add(entries);
        return shown -> {
            entries.getChildren().clear();
            if (option == RequestOption.TAGS) {
                // A folder's tag cannot be taken away here, so it has no button.
                outerFolders()
                        .tags()
                        .forEach(tag -> entries.getChildren()
                                .add(row(
                                        "entry-line",
                                        spacer(),
                                        label(
                                                tag.value() + " (from "
                                                        + tag.layer().name() + ")",
                                                "muted"))));
            }
            for (String entry : shown) {
                Label name = label(entry, "entry");
                name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
                entries.getChildren()
                        .add(row(
                                "entry-line",
                                spacer(),
                                name,
                                iconButton(
                                        Feather.X,
                                        "Remove " + entry,
                                        () -> set(
                                                option,
                                                Optional.of(shown.stream()
                                                        .filter(other -> !other.equals(entry))
                                                        .toList())))));
            }
            entries.getChildren()
                    .add(named(
                            button(
                                    "Add…",
                                    () -> ask(
                                            option,
                                            added -> set(
                                                    option,
                                                    Optional.of(Stream.concat(shown.stream(), added.stream())
                                                            .distinct()
                                                            .toList()))),
                                    "small"),
                            "Add to " + option.label()));
        };
    }

    private void ask(RequestOption option, Consumer<List<String>> add) {
        if (option != RequestOption.NEEDS) {
            services.sheets()
                    .ask(
                            option.label(),
                            "Add",
                            "",
                            text -> option.shape().accepts(text)
                                    ? Optional.empty()
                                    : Optional.of("Give " + option.shape().expected() + "."),
                            text -> add.accept(List.of(text)));
            return;
        }
        form.file()
                .map(Path::getParent)
                .ifPresentOrElse(
                        folder -> Optional.of(services.picker().requests(folder).stream()
                                        .filter(file -> RequestDocument.isRequestFile(file)
                                                && Objects.equals(file.getRoot(), folder.getRoot())
                                                && !form.file().equals(Optional.of(file)))
                                        .map(file -> folder.relativize(file)
                                                .toString()
                                                .replace(File.separatorChar, '/'))
                                        .toList())
                                .filter(paths -> !paths.isEmpty())
                                .ifPresent(add),
                        () -> services.toasts().refuse("Save the request first: the paths count from its folder"));
    }

    private Consumer<List<String>> file(RequestOption option, HBox line) {
        Label name = label("", "entry");
        name.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        line.getChildren()
                .addAll(
                        name,
                        fixed(named(button("Choose…", () -> choose(option), "small"), "Choose " + option.label())));
        return shown -> name.setText(String.join("", shown));
    }

    private void choose(RequestOption option) {
        form.file()
                .map(Path::getParent)
                .ifPresentOrElse(
                        folder -> services.picker()
                                .file(option.label(), folder)
                                .map(file -> Objects.equals(file.getRoot(), folder.getRoot())
                                        ? folder.relativize(file)
                                        : file)
                                .ifPresent(path -> set(
                                        option,
                                        Optional.of(List.of(path.toString().replace(File.separatorChar, '/'))))),
                        () -> services.toasts().refuse("Save the request first: the path counts from its folder"));
    }
}
