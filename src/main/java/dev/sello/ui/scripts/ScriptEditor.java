package dev.sello.ui.scripts;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.paragraph;

import dev.sello.content.Syntax;
import dev.sello.request.Scripts;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.request.RequestForm;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.BodyEditor;
import java.util.function.Supplier;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The editor of one phase's script. */
final class ScriptEditor extends StackPane {
    private final RequestForm form;
    private final Scripts.Phase phase;
    private final ScriptTrust trust;
    private final BodyEditor text;
    /** Once it has held another's script, undo or paste could bring that back, so no later text counts as typed. */
    private boolean heldForeign;

    ScriptEditor(
            RequestForm form,
            Scripts.Phase phase,
            Supplier<ApiWords> words,
            ScriptTrust trust,
            Services services,
            Lifetime lifetime) {
        this.form = form;
        this.phase = phase;
        this.trust = trust;
        text = BodyEditor.forCode(
                "Script " + phase.key() + " the send",
                before -> words.get().after(before),
                services,
                lifetime,
                this::edited);
        VBox hint = column(
                "empty",
                paragraph(purpose(), "muted"),
                paragraph("Type JavaScript, or start from a snippet.", "muted", "small-text"));
        hint.setMouseTransparent(true);
        hint.setMinHeight(0);
        setMinSize(0, 0);
        getChildren().addAll(text, hint);
        form.watch(request -> request.scripts().source(phase), source -> {
            text.show(source, Syntax.JAVASCRIPT);
            hint.setVisible(source.isEmpty());
        });
    }

    private String purpose() {
        if (phase == Scripts.Phase.BEFORE) {
            return form.isFolder() ? "Runs before each request in this folder." : "Runs before the request is sent.";
        }
        return form.isFolder() ? "Runs after each response in this folder." : "Runs once the response has arrived.";
    }

    private void edited(String source) {
        String before = form.get().scripts().source(phase);
        heldForeign |= !trust.isOwn(before, form.folder().orElse(null));
        if (!heldForeign) {
            trust.typed(before, source);
        }
        form.edit(request -> request.withScripts(request.scripts().with(phase, source)));
    }

    BodyEditor text() {
        return text;
    }
}
