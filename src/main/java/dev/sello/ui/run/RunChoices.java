package dev.sello.ui.run;

import static dev.sello.ui.kit.Controls.button;
import static dev.sello.ui.kit.Controls.field;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;
import static dev.sello.ui.kit.Controls.tip;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.runner.RunPlan;
import dev.sello.ui.dialogs.FilePicker;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.FlowPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The choices of {@code sello run}, as a strip that wraps in a narrow window. */
final class RunChoices extends FlowPane {
    private static final String NO_DATA = "None";
    private final TextField repeat = box("Repeat", "1", 3);
    private final TextField delay = box("Delay", "0 ms", 3);
    private final TextField parallel = box("Parallel", "1", 2);
    private final TextField tags = box("Tags", "all", 6);
    private final TextField skipTags = box("Skip tags", "none", 6);
    private final CheckBox failFast = new CheckBox("Stop at the first failure");
    private final Button choose;
    private final Button forget = iconButton(Feather.X, "Run without a data file", () -> use(null));
    private final Path folder;
    private @Nullable Path data;

    RunChoices(Path folder, FilePicker picker, Runnable start) {
        this.folder = folder;
        choose = tip(
                button(
                        Feather.DATABASE,
                        NO_DATA,
                        () -> picker.file("Choose a CSV or JSON file", folder).ifPresent(this::use),
                        "small",
                        "data-file"),
                "Data file");
        getStyleClass().add("run-choices");
        setMinWidth(0);
        getChildren().add(row("run-choice", label("Data", "muted"), choose, forget));
        for (TextField field : List.of(repeat, delay, parallel, tags, skipTags)) {
            Label caption = label(field.getAccessibleText(), "muted");
            caption.setLabelFor(field);
            field.setOnAction(event -> start.run());
            getChildren().add(row("run-choice", caption, field));
        }
        getChildren().add(failFast);
        use(null);
    }

    private static TextField box(String name, String usual, int columns) {
        TextField field = styled(field(name, usual), "small");
        field.setPrefColumnCount(columns);
        return field;
    }

    private void use(@Nullable Path file) {
        data = file;
        choose.setText(file == null ? NO_DATA : file.getFileName().toString());
        show(forget, file != null);
    }

    /** Throws a failure that names the field which cannot be used. */
    RunPlan plan() {
        return RunPlan.of(List.of(folder))
                .withData(data)
                .withRepeat(number(repeat, "", 1))
                .withDelay(Duration.ofMillis(number(delay, "ms", 0)))
                .withParallel(number(parallel, "", 1))
                .withTags(words(tags))
                .withSkipTags(words(skipTags))
                .withFailFast(failFast.isSelected());
    }

    private static int number(TextField field, String unit, int least) {
        String text = field.getText().strip();
        if (text.isEmpty()) {
            return least;
        }
        Matcher number = Pattern.compile("([0-9]{1,9})\\s*(?:" + unit + ")?").matcher(text);
        if (!number.matches() || Integer.parseInt(number.group(1)) < least) {
            field.requestFocus();
            throw new Failure(
                    Kind.USAGE,
                    field.getAccessibleText() + " must be a whole number" + (unit.isEmpty() ? "" : " of milliseconds")
                            + ", from " + least + " to 999999999.",
                    "");
        }
        return Integer.parseInt(number.group(1));
    }

    private static List<String> words(TextField field) {
        return Stream.of(field.getText().split(","))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }
}
