package dev.sello.ui.stream;

import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.mark;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Units;
import dev.sello.http.stream.StreamMessage;
import dev.sello.ui.fields.SingleLine;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.text.Text;
import org.jspecify.annotations.Nullable;

/** One line of a timeline. */
final class MessageCell extends ListCell<Integer> {
    private static final DateTimeFormatter CLOCK =
            DateTimeFormatter.ofPattern("HH:mm:ss.SSS", Locale.ROOT).withZone(ZoneId.systemDefault());

    // A flood redraws every row in every frame, and a font icon would restyle itself each time.
    private final Region direction = styled(new Region(), "direction");
    private final Label name = label("", "message-name");
    private final Label preview = grow(label("", "code", "preview"));
    private final Text size = styled(new Text(), "size");
    private final Text time = styled(new Text(), "code", "clock");
    private final HBox line = row("timeline-row", direction, name, preview, size, time);

    MessageCell() {
        preview.setMinWidth(0);
        preview.setPrefWidth(0);
        preview.setMaxWidth(Double.MAX_VALUE);
        setPrefWidth(0);
        setContentDisplay(ContentDisplay.GRAPHIC_ONLY);
        // A graphic that is taken out and put back is styled anew.
        setGraphic(line);
    }

    @Override
    protected void updateItem(@Nullable Integer index, boolean empty) {
        super.updateItem(index, empty);
        draw();
    }

    void draw() {
        Integer index = getItem();
        if (isEmpty()
                || index == null
                || getListView() == null
                || !(getListView().getItems() instanceof LogRows rows)
                || index >= rows.log().size()) {
            line.setVisible(false);
            setAccessibleText(null);
            return;
        }
        StreamMessage message = rows.log().get(index);
        boolean note = message.direction() == StreamMessage.Direction.NOTE;
        boolean sent = message.direction() == StreamMessage.Direction.SENT;

        mark(line, "note", note);
        mark(line, "sent", sent);
        name.setText(message.name().isEmpty() && message.binary() ? "binary" : SingleLine.display(message.name()));
        show(name, !name.getText().isEmpty());
        preview.setText(rows.preview(index));
        size.setText(note ? "" : Units.size(message.size()));
        time.setText(CLOCK.format(message.time()));
        setAccessibleText((note ? "" : sent ? "Sent: " : "Received: ") + preview.getText());
        line.setVisible(true);
    }
}
