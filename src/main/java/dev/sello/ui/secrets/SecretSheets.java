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
import dev.sello.dotenv.EnvFiles;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.Binding;
import dev.sello.secrets.EnvExport;
import dev.sello.secrets.Profiles;
import dev.sello.secrets.Registry;
import dev.sello.ui.env.ValueSheet;
import dev.sello.ui.kit.Completion;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.kit.MaskedValue;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Pairs;
import dev.sello.ui.kit.Services;
import dev.sello.ui.kit.Sheet;
import dev.sello.ui.kit.ValueField;
import java.nio.file.Path;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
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
            sheet.add(labelled("Notes", notes));
            sheet.name().suggest((before, after) -> Completion.words(profiles.usualNames(), before));
            sheet.show(
                    () -> {
                        String name = sheet.name().value().strip();
                        String value = sheet.value().value();
                        String note = notes.value();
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
                            model.registry().set(name, value, note, profiles.recognise(name, value), null);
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

    void details(String name) {
        Registry registry = model.registry();
        services.background()
                .run(
                        () -> Map.entry(registry.where(name), registry.status().locked() ? "" : registry.notes(name)),
                        found -> {
                            MaskedValue value = new MaskedValue(name, () -> registry.value(name), services);
                            Button copy = iconButton(
                                    Feather.COPY,
                                    "Copy the value",
                                    () -> services.background().run(() -> registry.value(name), text -> {
                                        Controls.copy(text);
                                        services.toasts().show("Copied " + name);
                                    }));
                            Pairs places = new Pairs()
                                    .heading(
                                            found.getKey().isEmpty()
                                                    ? "Not used anywhere"
                                                    : "Used in "
                                                            + Units.count(
                                                                    found.getKey()
                                                                            .size(),
                                                                    "place"));
                            found.getKey()
                                    .forEach(binding -> places.add(
                                            binding.environment(),
                                            services.folders().abbreviate(binding.project())
                                                    + (binding.variable().equals(name)
                                                            ? ""
                                                            : " as " + binding.variable())));
                            Label notes = paragraph(found.getValue(), "muted");
                            show(notes, !found.getValue().isEmpty());
                            services.sheets()
                                    .show(new Sheet(
                                                    name,
                                                    scrolling(column(
                                                            "sheet-body",
                                                            row(
                                                                    "variable-row",
                                                                    value.text(),
                                                                    spacer(),
                                                                    value.toggle(),
                                                                    copy),
                                                            notes,
                                                            places)))
                                            .sized(540, Region.USE_COMPUTED_SIZE)
                                            .choice("Delete…", () -> remove(name), "danger", "button-outlined")
                                            .choice("Change the value…", () -> rotate(name), "accent"));
                        });
    }

    /** Shows what would change, by name, before anything is written. */
    void copyToFile(Path project, String environment) {
        Path file = project.resolve(
                environment.equals(Binding.DEFAULT) ? EnvFiles.BASE : EnvFiles.BASE + "." + environment);
        services.background()
                .run(
                        () -> new EnvExport(
                                new EnvExport.Target(
                                        file,
                                        project,
                                        environment,
                                        Profiles.load(services.folders()).guess(project),
                                        false),
                                model.registry(),
                                services.engine().keyring(),
                                services.environment()),
                        export -> {
                            VBox body = column(
                                    "sheet-body",
                                    paragraph("These are merged into "
                                            + services.folders().abbreviate(file)
                                            + ". Its other lines stay as they are."));
                            export.warnings()
                                    .forEach(warning -> body.getChildren().add(Notices.warning(warning)));
                            if (export.isProduction()) {
                                body.getChildren().add(Notices.error("These are production secrets."));
                            }
                            Pairs changes = new Pairs();
                            export.changes().forEach((variable, change) -> changes.add(variable, change.toString()));
                            body.getChildren().add(changes);
                            services.sheets()
                                    .show(new Sheet("Copy to " + file.getFileName(), scrolling(body))
                                            .sized(540, Region.USE_COMPUTED_SIZE)
                                            .cancellable()
                                            .choice(
                                                    export.isProduction() ? "Write production secrets" : "Write",
                                                    () -> model.change(
                                                            registry -> export.write(registry, services.crypt()),
                                                            () -> services.toasts()
                                                                    .show("Updated " + file.getFileName())),
                                                    export.isProduction() ? "danger" : "accent"));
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
