package dev.sello.ui.env;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.icon;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.scrolling;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.platform.git.Git;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvQuoting;
import dev.sello.secrets.envcrypt.EnvCrypt;
import dev.sello.secrets.envcrypt.Form;
import dev.sello.secrets.envcrypt.KeyFile;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.send.context.ContextSources;
import dev.sello.ui.async.Latest;
import dev.sello.ui.dialogs.MoreWarnings;
import dev.sello.ui.dialogs.Sheet;
import dev.sello.ui.dialogs.Sheets;
import dev.sello.ui.kit.Focus;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.kit.Picker;
import dev.sello.ui.services.Services;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.function.UnaryOperator;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Edits a project's {@code .env} files. Each change is written at once, and encrypted first where the file is. */
public final class EnvEditor {
    private static final int MOST_FINDINGS = 6;

    private final Services services;
    private final EnvFolder files;
    private final EnvCrypt crypt;
    private final Picker<String> picker;
    private final MenuButton encryption =
            styled(named(new MenuButton("Encryption", icon(Feather.LOCK)), "Encryption"), "picker", "small");
    private final HBox tools =
            row("field-line", encryption, named(button(Feather.PLUS, "Add", () -> edit(""), "small", "accent"), "Add"));
    private final ProgressBar progress = styled(new ProgressBar(0), "thin");
    private final VBox notices = column("stack");
    private final EnvRows rows;
    private final StackPane body = new StackPane();
    private final VBox content = new VBox();
    private final Latest reading;

    private EnvEditor(Services services, Path folder, String first) {
        this.services = services;
        reading = new Latest(services.background());
        files = new EnvFolder(folder, services);
        crypt = new EnvCrypt(
                services.keyring(),
                services.environment(),
                (done, total) -> Platform.runLater(() -> progress.setProgress((double) done / total)));
        rows = new EnvRows(files, this::edit, this::remove);
        picker = styled(new Picker<>("File", List.of(first)), "small");
    }

    public static void open(Services services, ContextSources site) {
        Path last = site.layers().isEmpty()
                ? requireNonNull(site.project()).resolve(EnvFiles.BASE)
                : site.layers().get(site.layers().size() - 1);
        new EnvEditor(services, requireNonNull(last.getParent()), String.valueOf(last.getFileName())).display();
    }

    private void display() {
        progress.setMaxWidth(Double.MAX_VALUE);
        progress.setVisible(false);
        tools.setDisable(true);
        picker.valueProperty().subscribe(name -> reload());
        Label where = label(services.folders().abbreviate(files.folder()), "muted", "small-text");
        where.setTextOverrun(OverrunStyle.LEADING_ELLIPSIS);
        content.getChildren()
                .addAll(
                        row(
                                "sheet-strip",
                                picker,
                                iconButton(Feather.FILE_PLUS, "New environment", this::askForEnvironment),
                                where,
                                spacer(),
                                fixed(tools)),
                        progress,
                        scrolling(column("sheet-body", notices, body)));
        services.sheets()
                .show(new Sheet("Environment files", content).sized(720, 540).focusing(picker));
    }

    private Path file() {
        return files.folder().resolve(picker.getValue());
    }

    private void reload() {
        Path file = file();
        reading.run(
                () -> files.view(file),
                view -> {
                    if (!reading.isBusy()) {
                        Focus.keep(content, () -> display(view));
                    }
                },
                problem -> {
                    if (!reading.isBusy()) {
                        notices.getChildren().setAll(Notices.error(Notices.brief(problem)));
                        show(notices, true);
                        body.getChildren().clear();
                        tools.setDisable(true);
                    }
                });
    }

    private void display(EnvFolder.View view) {
        picker.offer(view.files().stream()
                .map(file -> String.valueOf(file.getFileName()))
                .toList());
        tools.setDisable(progress.isVisible());
        offerEncryption(view);
        showNotices(view);
        rows.display(view.document());
        only(body, view.document().entries().isEmpty() ? emptyPage(view) : rows);
    }

    private void offerEncryption(EnvFolder.View view) {
        EnvDocument document = view.document();
        MenuItem decrypt = item(
                "Decrypt the file…",
                () -> services.sheets()
                        .confirm(
                                "Decrypt " + document.fileName() + "?",
                                "Its values will be on disk in plain text.",
                                "Decrypt",
                                () -> change(file -> crypt.decrypt(file, key -> true))));
        decrypt.setDisable(Form.of(document) == Form.PLAIN);
        encryption
                .getItems()
                .setAll(
                        view.hasKey()
                                ? item("Encrypt with the key file", () -> encrypt(document, Form.KEY_FILE))
                                : item("Create a key file", this::createKey),
                        item("Encrypt with a password…", () -> encrypt(document, Form.PASSWORD)),
                        new SeparatorMenuItem(),
                        decrypt);
    }

    private Node emptyPage(EnvFolder.View view) {
        VBox empty = Notices.empty(
                Feather.FILE_TEXT,
                view.exists() ? "No variables yet" : view.document().fileName() + " does not exist yet",
                "Add a variable to begin.");
        view.example()
                .ifPresent(example -> empty.getChildren()
                        .add(button(
                                "Create from " + example.getFileName(),
                                () -> change(file -> file.entries().isEmpty()
                                        ? EnvDocument.parse(
                                                EnvDocument.read(example).source(), file.place())
                                        : file))));
        return empty;
    }

    private void showNotices(EnvFolder.View view) {
        Path file = view.document().path();
        notices.getChildren().clear();
        if (view.leftOpen()) {
            notices.getChildren().add(leftOpenBanner(file, services, this::reload));
        }
        List<Problem> problems = view.findings().problems();
        problems.stream()
                .sorted(Comparator.comparing(problem -> problem.reason() != Problem.Reason.EXPOSED_TO_GIT))
                .limit(MOST_FINDINGS)
                .forEach(problem -> {
                    HBox banner = Notices.warning(Notices.brief(problem));
                    if (view.findings().shouldBeIgnored() && problem.reason() == Problem.Reason.EXPOSED_TO_GIT) {
                        banner.getChildren()
                                .add(button("Add to .gitignore", () -> perform(() -> Git.ignore(file)), "small"));
                    }
                    notices.getChildren().add(banner);
                });
        MoreWarnings.beyond(MOST_FINDINGS, problems, services.sheets()).ifPresent(notices.getChildren()::add);
        show(notices, !notices.getChildren().isEmpty());
    }

    public static Node leftOpenBanner(Path file, Services services, Runnable onLocked) {
        return Notices.error(
                file.getFileName() + " was left open: an unlock ended without encrypting it again.",
                button(
                        "Lock it",
                        () -> services.background()
                                .run(
                                        () -> Unlocked.resume(file, services.folders(), services.crypt())
                                                .close(),
                                        closed -> {
                                            closed.warnings().forEach(services.toasts()::problem);
                                            onLocked.run();
                                        }),
                        "small"));
    }

    private void remove(String name) {
        services.sheets()
                .confirm(
                        "Remove " + name + "?",
                        "It is removed from " + picker.getValue() + " at once.",
                        "Remove",
                        () -> change(file -> file.without(name)));
    }

    private void edit(String existing) {
        Path file = file();
        ValueSheet sheet = new ValueSheet(
                services,
                existing.isEmpty() ? "Add a variable" : "Change " + existing,
                existing,
                existing.isEmpty() ? "" : "The new value");
        sheet.show(
                () -> {
                    String name = sheet.name().value().strip();
                    String value = sheet.value().value();
                    return () -> files.change(file, document -> {
                        if (existing.isEmpty() && document.find(name).isPresent()) {
                            throw new Failure(
                                    Kind.USAGE, name + " is in this file already.", "Change it from its row.");
                        }
                        return crypt.set(document, Map.of(name, value), EnvQuoting::quote);
                    });
                },
                this::reload);
    }

    private void askForEnvironment() {
        services.sheets()
                .ask(
                        "Name of the environment",
                        "Create",
                        "staging",
                        name -> EnvFiles.environmentOf(Path.of(EnvFiles.isName(name) ? EnvFiles.BASE + "." + name : ""))
                                        .isEmpty()
                                ? Optional.of("Use one word, such as staging.")
                                : Optional.empty(),
                        name -> picker.setValue(EnvFiles.BASE + "." + name));
    }

    private void createKey() {
        KeyFile key = services.keyring().keyFile();
        perform(() -> {
            key.generate(false);
            Platform.runLater(() -> services.sheets()
                    .show(Sheets.question(
                                    "The key is ready",
                                    "It is in " + services.folders().abbreviate(key.path())
                                            + ". Keep a copy somewhere safe: without it, nothing that it encrypts can be read.")
                            .choice("OK", () -> {}, "accent")));
        });
    }

    private void encrypt(EnvDocument shown, Form form) {
        EnvCrypt.caveats(shown, form, key -> true).forEach(services.toasts()::problem);
        change(document -> crypt.encrypt(document, form, key -> true));
    }

    private void change(UnaryOperator<EnvDocument> change) {
        Path file = file();
        perform(() -> files.change(file, change));
    }

    private void perform(Runnable work) {
        progress.setProgress(0);
        progress.setVisible(true);
        tools.setDisable(true);
        Runnable finish = () -> {
            progress.setVisible(false);
            reload();
        };
        services.background().run(Executors.callable(work, true), done -> finish.run(), problem -> {
            services.toasts().problem(problem);
            finish.run();
        });
    }
}
