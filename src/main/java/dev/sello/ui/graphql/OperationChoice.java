package dev.sello.ui.graphql;

import static dev.sello.ui.kit.Controls.item;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.graphql.QueryText;
import dev.sello.request.Body;
import dev.sello.ui.async.Background;
import dev.sello.ui.async.Latest;
import dev.sello.ui.kit.Picker;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;

/** Chooses which of a query's operations is sent. It shows only when there is something to choose. */
final class OperationChoice {
    private final Picker<Named> picker = styled(new Picker<>("Operation", List.of(new Named(""))), "small");
    private final Latest reading;
    private final Consumer<String> onPick;

    private record Named(String name) {
        @Override
        public String toString() {
            return name.isEmpty() ? "Choose an operation" : name;
        }
    }

    OperationChoice(Background background, Consumer<String> onPick) {
        reading = new Latest(background);
        this.onPick = onPick;
        picker.setMinWidth(0);
        picker.onPick(() -> onPick.accept(picker.getValue().name()));
        show(picker, false);
    }

    Node view() {
        return picker;
    }

    void display(Body.GraphQl body) {
        reading.run(
                () -> QueryText.operations(body.query()).stream()
                        .map(operation -> operation.name())
                        .toList(),
                names -> {
                    boolean gone = !body.operation().isEmpty() && !names.contains(body.operation());
                    picker.offer(names.stream()
                            .filter(name -> !name.isEmpty())
                            .map(Named::new)
                            .toList());
                    if (gone) {
                        picker.getItems().add(item("Name no operation", () -> onPick.accept("")));
                    }
                    picker.setValue(new Named(body.operation()));
                    mark(picker, "unsettled", gone || body.operation().isEmpty());
                    show(picker, names.size() > 1 || gone);
                });
    }
}
