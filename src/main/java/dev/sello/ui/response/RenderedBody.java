package dev.sello.ui.response;

import dev.sello.content.Media;
import dev.sello.content.render.Rendition;
import dev.sello.platform.bytes.Bytes;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.ShownText;
import dev.sello.ui.views.OtherView;
import java.io.IOException;
import java.util.function.Consumer;
import javafx.scene.image.Image;
import org.jspecify.annotations.Nullable;

/** A body made ready to show. Making one reads and formats it, so that is done in the background. */
record RenderedBody(Media media, ShownText shown, @Nullable Image image, String note, OtherView other) {
    private static final int LARGEST_IMAGE = 64 << 20;
    private static final double IMAGE_PIXELS = 4096;

    /** An indent of 0 asks for the plain text. Of the two filters, the one that suits the body applies. */
    record Choices(int indent, String jsonPath, String xpath, boolean otherView) {}

    /** A large text is also given to {@code early} as soon as it starts to be written. */
    static RenderedBody of(
            String contentType,
            Bytes source,
            Choices choices,
            Rendition rendition,
            Services services,
            Consumer<RenderedBody> early)
            throws IOException {
        Media media = Media.detect(contentType, source.slice(0, Media.SAMPLE));
        Rendition.Wish wish =
                new Rendition.Wish(choices.indent(), media.isXml() ? choices.xpath() : choices.jsonPath());
        Rendition.Text text = rendition.render(source, media, wish, first -> {
            if (source.size() > ShownText.LONGEST_RICH_TEXT && !choices.otherView()) {
                early.accept(new RenderedBody(
                        media, ShownText.growing(first.bytes(), first.syntax()), null, "", OtherView.NONE));
            }
        });
        // The rich viewer would wrap a hex dump.
        ShownText shown = media.form() == Media.Form.TEXT
                ? ShownText.of(text.bytes(), text.syntax())
                : ShownText.large(text.bytes(), text.syntax());
        Image image = media.form() == Media.Form.IMAGE && wish.indent() > 0 ? decode(source) : null;
        Bytes filtered = wish.filter().isBlank() && media.isUtf8() ? source : text.bytes();
        OtherView view = OtherView.of(media, source, filtered, choices.otherView(), services);
        return new RenderedBody(media, shown, image, view.node() == null ? text.note() : view.note(), view);
    }

    private static @Nullable Image decode(Bytes source) {
        if (source.size() > LARGEST_IMAGE) {
            return null;
        }
        Image image = new Image(source.stream());
        if (Math.max(image.getWidth(), image.getHeight()) > IMAGE_PIXELS) {
            image = new Image(source.stream(), IMAGE_PIXELS, IMAGE_PIXELS, true, true);
        }
        return image.isError() ? null : image;
    }
}
