package dev.sello.ui.dialogs;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.labelled;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.paragraph;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.secrets.password.Passwords;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.PasswordField;

/** Asks for a password in a sheet, while the calling thread waits and does the slow checking. */
public final class SheetPasswords implements Passwords {
    private final Sheets sheets;

    public SheetPasswords(Sheets sheets) {
        this.sheets = sheets;
    }

    @Override
    public <T> T unlock(String what, Function<String, Optional<T>> attempt) {
        if (Platform.isFxApplicationThread()) {
            throw new IllegalStateException("a password cannot be waited for on the FX thread");
        }
        BlockingQueue<Optional<String>> answers = new LinkedBlockingQueue<>();
        Prompt prompt = CompletableFuture.supplyAsync(() -> new Prompt(what, answers), Platform::runLater)
                .join();
        try {
            for (Optional<String> typed = answers.take(); typed.isPresent(); typed = answers.take()) {
                Optional<T> opened = attempt.apply(typed.get());
                if (opened.isPresent()) {
                    return opened.get();
                }
                Platform.runLater(prompt::refuse);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            Platform.runLater(prompt.sheet::close);
        }
        throw new Failure(Kind.PASSWORD, "No password was given for " + what + ".", "Try again to enter it.");
    }

    @Override
    public String create(String what) {
        CompletableFuture<Optional<String>> chosen = new CompletableFuture<>();
        Platform.runLater(() -> {
            PasswordField first = named(new PasswordField(), "New password");
            PasswordField again = named(new PasswordField(), "The same again");
            Label complaint = paragraph("", "complaint");
            Sheet sheet = new Sheet(
                            "Choose a password",
                            column(
                                    "sheet-body",
                                    paragraph(
                                            "It will protect " + what + ". It is not stored, and cannot be recovered."),
                                    labelled("New password", first),
                                    labelled("The same again", again),
                                    complaint))
                    .focusing(first)
                    .cancellable();
            sheet.action(
                    "Use this password",
                    () -> {
                        if (first.getText().isEmpty() || !first.getText().equals(again.getText())) {
                            complaint.setText(
                                    first.getText().isEmpty() ? "The password is empty." : "The two passwords differ.");
                        } else {
                            chosen.complete(Optional.of(first.getText()));
                            sheet.close();
                        }
                    },
                    "accent");
            sheet.lifetime().onEnd(() -> chosen.complete(Optional.empty()));
            sheets.show(sheet);
        });
        return chosen.join().orElseThrow(() -> new Failure(Kind.CANCELLED, "No password was chosen.", ""));
    }

    private final class Prompt {
        private final PasswordField field = named(new PasswordField(), "Password");
        private final Label complaint = paragraph("", "complaint");
        private final Sheet sheet;
        private final Button unlock;

        Prompt(String what, Queue<Optional<String>> answers) {
            sheet = new Sheet(
                            "Enter the password",
                            column(
                                    "sheet-body",
                                    paragraph("It opens " + what + ", and is never stored."),
                                    field,
                                    complaint))
                    .focusing(field)
                    .cancellable();
            unlock = sheet.action("Unlock", () -> submit(answers), "accent");
            sheet.lifetime().onEnd(() -> {
                field.clear();
                answers.add(Optional.empty());
            });
            sheets.show(sheet);
        }

        private void submit(Queue<Optional<String>> answers) {
            field.requestFocus();
            unlock.setDisable(true);
            complaint.setText("");
            answers.add(Optional.of(field.getText()));
        }

        void refuse() {
            unlock.setDisable(false);
            complaint.setText("That password is wrong.");
            field.selectAll();
        }
    }
}
