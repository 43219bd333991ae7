package dev.sello.ui.secrets;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.labelled;

import dev.sello.secrets.registry.Profiles;
import dev.sello.ui.fields.Completion;
import dev.sello.ui.fields.ValueField;
import javafx.scene.layout.HBox;

/** The fields for who issued a secret and what uses it. Both complete the profiles' names, and take any other. */
final class OriginFields extends HBox {
    private final ValueField provider;
    private final ValueField tool = new ValueField("Tool", "Optional");

    OriginFields(Profiles profiles, String providerHint) {
        super(10);
        provider = new ValueField("Provider", providerHint);
        provider.suggest((before, after) -> Completion.words(
                profiles.providers().stream().map(Profiles.Provider::name).toList(), before));
        tool.suggest((before, after) -> Completion.words(
                profiles.tools().stream().map(Profiles.Tool::name).toList(), before));
        getChildren().addAll(grow(labelled("Provider", provider)), grow(labelled("Tool", tool)));
    }

    ValueField provider() {
        return provider;
    }

    ValueField tool() {
        return tool;
    }
}
