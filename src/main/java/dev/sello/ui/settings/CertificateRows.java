package dev.sello.ui.settings;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.row;

import dev.sello.store.settings.CertificateRule;
import dev.sello.store.settings.Setting;
import dev.sello.ui.fields.ValueField;
import dev.sello.ui.services.Services;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The list of client certificates, one for each host pattern. */
final class CertificateRows extends VBox {
    private final Services services;

    CertificateRows(Services services) {
        this.services = services;
        getStyleClass().add("stack");
        rebuild();
    }

    private List<CertificateRule> rules() {
        return services.preferences().get(Setting.CERTIFICATES);
    }

    private void edit(Consumer<List<CertificateRule>> change) {
        List<CertificateRule> rules = new ArrayList<>(rules());
        change.accept(rules);
        services.preferences().set(Setting.CERTIFICATES, List.copyOf(rules));
    }

    private void rebuild() {
        getChildren()
                .setAll(SettingRows.line(
                        "Client certificates",
                        "PEM or PKCS#12, for each host. Passwords are asked for, not stored.",
                        button(Feather.PLUS, "Add", () -> {
                            edit(rules -> rules.add(new CertificateRule("", "", "")));
                            rebuild();
                        })));
        IntStream.range(0, rules().size()).forEach(index -> getChildren().add(card(index)));
    }

    private Node card(int index) {
        CertificateRule rule = rules().get(index);
        ValueField host =
                new ValueField("Host of certificate " + (index + 1), "api.example.com, *.example.com or host:8443");
        ValueField certificate = new ValueField("File of certificate " + (index + 1), "Certificate file");
        ValueField key = new ValueField("Key of certificate " + (index + 1), "Key file, if separate");
        host.show(rule.host());
        certificate.show(rule.certificate());
        key.show(rule.key());
        Runnable store = () ->
                edit(rules -> rules.set(index, new CertificateRule(host.value(), certificate.value(), key.value())));
        Stream.of(host, certificate, key).forEach(field -> field.onEdit(text -> store.run()));
        Function<ValueField, Node> withBrowse = field -> row(
                "field-line",
                grow(field),
                iconButton(
                        Feather.FOLDER,
                        "Choose " + field.getAccessibleText(),
                        () -> services.picker()
                                .file(field.getPromptText(), null)
                                .ifPresent(file -> {
                                    field.show(file.toString());
                                    store.run();
                                })));
        Button remove = iconButton(Feather.TRASH_2, "Remove certificate " + (index + 1), () -> {
            edit(rules -> rules.remove(index));
            rebuild();
        });
        return column(
                "box", row("field-line", grow(host), remove), withBrowse.apply(certificate), withBrowse.apply(key));
    }
}
