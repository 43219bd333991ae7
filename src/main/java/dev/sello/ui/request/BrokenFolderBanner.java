package dev.sello.ui.request;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.styled;
import static java.util.Objects.requireNonNull;

import dev.sello.problem.Place;
import dev.sello.ui.kit.Notices;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.layout.VBox;

/** Says so while a {@code sello.toml} above the request cannot be read, since nothing below it can be sent. */
public final class BrokenFolderBanner extends VBox {
    public BrokenFolderBanner(RequestForm form, RequestActions actions) {
        form.context().map(context -> context.inheritance().errors()).subscribe(errors -> {
            getChildren().clear();
            errors.stream().findFirst().ifPresent(problem -> {
                Place place = problem.place();
                Path file = place == null ? null : Path.of(place.file());
                if (file == null) {
                    getChildren().add(styled(Notices.error(Notices.brief(problem)), "flush"));
                } else if (!form.file().equals(Optional.of(file))) {
                    String folder =
                            String.valueOf(requireNonNull(file.getParent()).getFileName());
                    getChildren()
                            .add(styled(
                                    Notices.error(
                                            folder + "/" + Notices.brief(problem),
                                            button("Open it", () -> actions.open(file), "small")),
                                    "flush"));
                }
            });
        });
    }
}
