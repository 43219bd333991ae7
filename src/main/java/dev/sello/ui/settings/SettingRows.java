package dev.sello.ui.settings;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.ArrowGroup;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.services.Preferences;
import dev.sello.ui.services.Services;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Font;
import org.kordamp.ikonli.feather.Feather;

/** Builds a row for each kind of setting: its name and explanation, and a control that applies at once. */
final class SettingRows {
    private final Services services;
    private final Preferences preferences;
    private final Lifetime lifetime;

    SettingRows(Services services, Lifetime lifetime) {
        this.services = services;
        this.preferences = services.preferences();
        this.lifetime = lifetime;
    }

    Node toggle(Setting<Boolean> setting, String title, String help) {
        CheckBox box = styled(new CheckBox(), "switch");
        lifetime.watch(preferences.of(setting), box::setSelected);
        box.setOnAction(event -> preferences.set(setting, box.isSelected()));
        return line(title, help, named(box, title));
    }

    <T> Node options(Setting<T> setting, String title, String help, List<Map.Entry<T, String>> choices) {
        HBox segments = row("segments");
        ToggleGroup group = new ArrowGroup();
        for (Map.Entry<T, String> choice : choices) {
            ToggleButton segment = styled(new ToggleButton(choice.getValue()), "segment");
            segment.setToggleGroup(group);
            segment.selectedProperty().subscribe((before, selected) -> {
                if (selected) {
                    preferences.set(setting, choice.getKey());
                }
            });
            segment.setOnAction(event -> segment.setSelected(true));
            lifetime.watch(
                    preferences.of(setting),
                    value -> segment.setSelected(choice.getKey().equals(value)));
            segments.getChildren().add(segment);
        }
        return line(title, help, segments);
    }

    Node number(Setting<Integer> setting, String title, String help, String unit) {
        TextField field = styled(field(title, ""), "number");
        field.setText(preferences.get(setting).toString());
        Label complaint = paragraph("Needs " + setting.expected() + ".", "complaint");
        show(complaint, false);
        field.textProperty().subscribe((before, text) -> {
            Optional<Integer> value = text.strip().matches("[0-9]{1,9}")
                    ? setting.fromNumber(Long.parseLong(text.strip()))
                    : Optional.empty();
            show(complaint, value.isEmpty());
            value.ifPresent(valid -> preferences.set(setting, valid));
        });
        return line(title, help, row("field-line", field, label(unit, "muted", "unit")), complaint);
    }

    Node text(Setting<String> setting, String title, String help, String prompt) {
        return line(title, help, textField(setting, title, prompt));
    }

    /** A value that may hold a password, which is concealed once it does. */
    Node address(Setting<String> setting, String title, String help, String prompt) {
        ValueField field = textField(setting, title, prompt);
        field.focusedProperty()
                .subscribe(focused -> field.conceal(!focused
                        && preferences.get(Setting.CONCEAL)
                        && field.value().matches(".*:[^{/]*@.*")));
        return line(title, help, field);
    }

    Node file(Setting<String> setting, String title, String help) {
        ValueField field = textField(setting, title, "None");
        return line(
                title,
                help,
                row(
                        "field-line",
                        field,
                        iconButton(
                                Feather.FOLDER,
                                "Choose " + title,
                                () -> services.picker()
                                        .file(title, null)
                                        .ifPresent(file -> preferences.set(setting, file.toString())))));
    }

    Node font() {
        String standard = "JetBrains Mono (built in)";
        Picker<String> box = new Picker<>("Code font", List.of(standard));
        box.setPrefWidth(230);
        box.setValue(preferences.get(Setting.FONT).isEmpty() ? standard : preferences.get(Setting.FONT));
        services.background()
                .run(
                        SettingRows::monospacedFonts,
                        fonts -> box.offer(Stream.concat(Stream.of(standard), fonts.stream())
                                .toList()));
        box.valueProperty()
                .subscribe((before, family) -> preferences.set(Setting.FONT, family.equals(standard) ? "" : family));
        return line("Code font", "For URLs, rows and bodies.", box);
    }

    private static List<String> monospacedFonts() {
        return Font.getFamilies().stream()
                .filter(family -> family.matches("(?i).*(mono|code|consol|courier|menlo|monaco|hack|iosevka).*"))
                .filter(family -> !family.equals("JetBrains Mono"))
                .toList();
    }

    private ValueField textField(Setting<String> setting, String title, String prompt) {
        ValueField field = styled(new ValueField(title, prompt), "wide");
        lifetime.watch(preferences.of(setting), field::show);
        field.onEdit(text -> preferences.set(setting, text));
        return field;
    }

    static Node line(String title, String help, Region control, Node... below) {
        VBox words = grow(column("words", paragraph(title)));
        if (!help.isEmpty()) {
            words.getChildren().add(paragraph(help, "muted", "small-text"));
        }
        words.getChildren().addAll(below);
        words.setPrefWidth(100);
        control.setMaxHeight(Region.USE_PREF_SIZE);
        return row("setting", words, fixed(control));
    }
}
