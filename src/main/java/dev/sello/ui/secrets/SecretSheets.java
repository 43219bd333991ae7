package dev.sello.ui.secrets;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.paragraph;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;

import dev.sello.content.Units;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.secrets.registry.Binding;
import dev.sello.secrets.registry.Profiles;
import dev.sello.secrets.registry.Registry;
import dev.sello.secrets.registry.Secret;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.env.ValueSheet;
import dev.sello.ui.fields.Completion;
import dev.sello.ui.fields.MaskedValue;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Pairs;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;

/** The sheets for one secret, and for copying a column to a file. */
final class SecretSheets {
    private final Services services;
    private final SecretsModel model;

    SecretSheets(Services services, SecretsModel model) {
        this.services = services;
        this.model = model;
    }

    void create() {
        services.background().run(() -> Profiles.load(services.folders()), profiles -> {
            ValueSheet sheet = new ValueSheet(services, "New secret", "", "");
            ValueField notes = new ValueField("Notes", "Optional");
            OriginFields origin = new OriginFields(profiles, "Recognised if empty");
            sheet.add(origin);
            sheet.add(labelled("Notes", notes));
            sheet.name().suggest((before, after) -> Completion.words(profiles.usualNames(), before));
            sheet.show(
                    () -> {
                        String name = sheet.name().value().strip();
                        String value = sheet.value().value();
                        String note = notes.value();
                        String provider = origin.provider().value().strip();
                        String tool = origin.tool().value().strip();
                        return () -> {
                            if (value.isEmpty()
                                    || model.registry().search(name, -1).stream()
                                            .anyMatch(secret -> secret.name().equals(name))) {
                                throw new Failure(
                                        Kind.USAGE,
                                        value.isEmpty()
                                                ? "The value is empty."
                                                : "There is a secret named " + name + " already.",
                                        "");
                            }
                            model.registry()
                                    .set(
                                            name,
                                            value,
                                            note,
                                            provider.isEmpty() ? profiles.recognise(name, value) : provider,
                                            tool);
                        };
                    },
                    model::refresh);
        });
    }

    void rotate(String name) {
        ValueSheet sheet = new ValueSheet(services, "Change " + name, name, "The new value");
        sheet.show(
                () -> {
                    String value = sheet.value().value();
                    return () -> {
                        if (value.isEmpty()) {
                            throw new Failure(Kind.USAGE, "The value is empty.", "");
                        }
                        model.registry().set(name, value, null, null, null);
                    };
                },
                model::refresh);
    }

    void remove(String name) {
        services.sheets()
                .confirm(
                        "Delete " + name + "?",
                        "Its value and all its bindings are removed. Copies in .env files stay.",
                        "Delete",
                        () -> model.change(registry -> registry.remove(name)));
    }

    private record Details(Secret secret, List<Binding> places, String notes) {}

    void details(String name) {
        Registry registry = model.registry();
        services.background()
                .run(
                        () -> new Details(
                                registry.secret(name),
                                registry.where(name),
                                registry.status().locked() ? "" : registry.notes(name)),
                        this::showDetails);
    }

    private void showDetails(Details found) {
        Registry registry = model.registry();
        Secret secret = found.secret();
        String name = secret.name();
        MaskedValue value = new MaskedValue(name, () -> registry.value(name), services);
        Button copy = iconButton(
                Feather.COPY,
                "Copy the value",
                () -> services.background().run(() -> registry.value(name), text -> {
                    Controls.copy(text);
                    services.toasts().show("Copied " + name);
                }));
        Pairs facts = new Pairs();
        if (!secret.provider().isEmpty()) {
            facts.add("Provider", secret.provider());
        }
        if (!secret.tool().isEmpty()) {
            facts.add("Tool", secret.tool());
        }
        show(facts, !facts.getChildren().isEmpty());
        Pairs places = new Pairs()
                .heading(
                        found.places().isEmpty()
                                ? "Not used anywhere"
                                : "Used in " + Units.count(found.places().size(), "place"));
        found.places()
                .forEach(binding -> places.add(
                        binding.environment(),
                        services.folders().abbreviate(binding.project())
                                + (binding.variable().equals(name) ? "" : " as " + binding.variable())));
        Label notes = paragraph(found.notes(), "muted");
        show(notes, !found.notes().isEmpty());
        services.sheets()
                .show(new Sheet(
                                name,
                                scrolling(column(
                                        "sheet-body",
                                        row("variable-row", value.text(), spacer(), value.toggle(), copy),
                                        notes,
                                        facts,
                                        places)))
                        .sized(540, Region.USE_COMPUTED_SIZE)
                        .choice("Delete…", () -> remove(name), "danger", "button-outlined")
                        .choice("Provider and tool…", () -> editOrigin(secret))
                        .choice("Change the value…", () -> rotate(name), "accent"));
    }

    /** Shows what would change, by name, before anything is written. */
    void copyToFile(Path project, String environment) {
        new CopySheet(services, model, project, environment).open();
    }

    static Node leftOpen(Path file) {
        return Notices.warning(Notices.brief(Unlocked.leftOpen(file)));
    }

    private void editOrigin(Secret secret) {
        services.background().run(() -> Profiles.load(services.folders()), profiles -> {
            OriginFields origin = new OriginFields(profiles, "Optional");
            origin.provider().show(secret.provider());
            origin.tool().show(secret.tool());
            services.sheets()
                    .show(new Sheet("Provider and tool of " + secret.name(), column("sheet-body", origin))
                            .focusing(origin.provider())
                            .cancellable()
                            .choice(
                                    "Save",
                                    () -> {
                                        String provider =
                                                origin.provider().value().strip();
                                        String tool = origin.tool().value().strip();
                                        model.change(
                                                registry -> registry.set(secret.name(), null, null, provider, tool));
                                    },
                                    "accent"));
        });
    }

    void addEnvironment(Path project) {
        TextField name = field("Name of the environment", "staging");
        CheckBox everywhere = new CheckBox("Offer it in every project");
        services.sheets()
                .show(new Sheet("New environment", column("sheet-body", name, everywhere))
                        .focusing(name)
                        .cancellable()
                        .choice(
                                "Create",
                                () -> {
                                    Path owner = everywhere.isSelected() ? null : project;
                                    String text = name.getText().strip();
                                    model.change(registry -> registry.addEnvironment(owner, text));
                                },
                                "accent"));
    }
}
