package dev.sello.ui.response;

import static dev.sello.ui.kit.Controls.column;
import static dev.sello.ui.kit.Controls.fixed;
import static dev.sello.ui.kit.Controls.grow;
import static dev.sello.ui.kit.Controls.iconButton;
import static dev.sello.ui.kit.Controls.label;
import static dev.sello.ui.kit.Controls.named;
import static dev.sello.ui.kit.Controls.only;
import static dev.sello.ui.kit.Controls.row;
import static dev.sello.ui.kit.Controls.show;
import static dev.sello.ui.kit.Controls.spacer;
import static dev.sello.ui.kit.Controls.styled;

import dev.sello.content.Job;
import dev.sello.content.Media;
import dev.sello.content.Syntax;
import dev.sello.content.Units;
import dev.sello.content.render.Rendition;
import dev.sello.platform.bytes.Bytes;
import dev.sello.platform.files.AtomicFile;
import dev.sello.store.settings.Setting;
import dev.sello.ui.async.Lifetime;
import dev.sello.ui.async.Ticker;
import dev.sello.ui.kit.ArrowGroup;
import dev.sello.ui.kit.Notices;
import dev.sello.ui.request.CheckOffers;
import dev.sello.ui.services.Services;
import dev.sello.ui.text.ShownText;
import dev.sello.ui.text.Viewer;
import dev.sello.ui.views.DecodeOffers;
import dev.sello.ui.views.OtherView;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** A response body with its tools: pretty or plain, find, filter, copy and save. */
public final class BodyView extends VBox {
    private final Services services;
    private final Viewer viewer;
    private final StackPane content = grow(new StackPane());
    private final StackPane notice = new StackPane();
    private final ToggleButton pretty = styled(new ToggleButton("Pretty"), "segment");
    private final ToggleButton plain = styled(new ToggleButton("Plain"), "segment");
    private final ToggleButton other = styled(new ToggleButton(), "segment");
    private final HBox modes = fixed(row("segments", pretty, plain, other));
    private final FilterBar filter = new FilterBar(this::render);
    private final ProgressBar progressBar = styled(new ProgressBar(0), "small");
    private final HBox progress = row(
            "working",
            label("Formatting", "muted", "small-text"),
            progressBar,
            iconButton(Feather.X, "Stop formatting", plain::fire));
    private final Ticker ticker = new Ticker(120, this::showProgress);
    private Job job = new Job();
    private @Nullable Rendition shownRendition;
    private Bytes body = Bytes.of(new byte[0]);
    private String contentType = "";
    private Syntax shownSyntax = Syntax.PLAIN;
    private boolean complete;
    private boolean wantsOther;
    private boolean selecting;
    private @Nullable CheckOffers checkOffers;
    private boolean isMessage;

    public BodyView(Services services, Lifetime lifetime) {
        this.services = services;
        viewer = new Viewer("Response body", true, services, lifetime);
        ToggleGroup group = new ArrowGroup();
        group.getToggles().addAll(pretty, plain, other);
        pretty.setSelected(true);
        group.selectedToggleProperty().subscribe((before, now) -> {
            if (now == null) {
                before.setSelected(true);
            } else if (before != null && !selecting) {
                wantsOther = other.isSelected();
                render();
            }
        });
        viewer.offer(position -> Stream.concat(
                        DecodeOffers.at(viewer.text(), position, services).stream(), checksAt(position).stream())
                .toList());
        content.setMinSize(0, 0);
        Stream.of(progress, notice, other).forEach(node -> show(node, false));
        getChildren()
                .addAll(
                        row(
                                "strip",
                                modes,
                                progress,
                                spacer(),
                                filter.button(),
                                iconButton(Feather.SEARCH, "Find in the response", () -> viewer().openFind()),
                                iconButton(Feather.COPY, "Copy the response", viewer::copyAll),
                                iconButton(Feather.DOWNLOAD, "Save the response", this::save)),
                        filter.bar(),
                        notice,
                        content);
        lifetime.watch(services.preferences().of(Setting.INDENT), indent -> render());
        lifetime.onEnd(this::release);
    }

    void offer(CheckOffers offers) {
        checkOffers = offers;
    }

    /** A position in filtered text has no path in the body, so the items are offered only for all of it. */
    private List<MenuItem> checksAt(long position) {
        if (checkOffers == null || !complete || filter.isFiltering()) {
            return List.of();
        }
        return switch (shownSyntax) {
            case JSON -> checkOffers.forJson(viewer.text(), position);
            case XML -> checkOffers.forXml(viewer.text(), position);
            default -> List.of();
        };
    }

    /** The text, brought forward if a table or a preview stands in its place. */
    public Viewer viewer() {
        if (other.isSelected()) {
            only(content, viewer);
            pretty.setSelected(true);
        }
        return viewer;
    }

    /** An incomplete body is shown as it grows. */
    public void display(String newContentType, Bytes newBody, boolean isComplete) {
        contentType = newContentType;
        body = newBody;
        complete = isComplete;
        if (complete) {
            render();
            return;
        }
        release();
        Stream.of(modes, notice).forEach(node -> show(node, false));
        filter.withdraw();
        only(content, viewer);
        Syntax syntax = Media.detect(contentType, new byte[0]).syntax();
        viewer.show(ShownText.growing(body, syntax));
        if (syntax == Syntax.PLAIN) {
            viewer.follow();
        }
    }

    /** One message of a connection, which has no declared type. */
    void displayMessage(Bytes message) {
        isMessage = true;
        display("", message, true);
    }

    /** Lets go of the files behind what is shown. */
    public void release() {
        job.cancel();
        stopProgress();
        adopt(null);
    }

    private void adopt(@Nullable Rendition rendition) {
        Rendition old = shownRendition;
        shownRendition = rendition;
        if (old != null && !old.equals(rendition)) {
            services.background().run(old::close);
        }
    }

    private void render() {
        if (!complete) {
            return;
        }
        job.cancel();
        Job current = new Job();
        job = current;
        Rendition rendition = new Rendition(services.folders().cache(), current);
        RenderedBody.Choices choices = new RenderedBody.Choices(
                plain.isSelected() ? 0 : services.preferences().get(Setting.INDENT),
                filter.jsonPath(),
                filter.xpath(),
                wantsOther);
        Bytes source = body;
        String type = contentType;
        ticker.start();
        services.background()
                .run(
                        () -> {
                            try {
                                return RenderedBody.of(
                                        type,
                                        source,
                                        choices,
                                        rendition,
                                        services,
                                        early -> Platform.runLater(() -> apply(current, rendition, early)));
                            } catch (CancellationException overtaken) {
                                rendition.close();
                                throw overtaken;
                            }
                        },
                        rendered -> apply(current, rendition, rendered),
                        problem -> {
                            if (!current.isCancelled()) {
                                stopProgress();
                                note(problem.message() + " " + problem.windowHint());
                            }
                        });
    }

    private void apply(Job of, Rendition rendition, RenderedBody rendered) {
        if (of.isCancelled()) {
            services.background().run(rendition::close);
            return;
        }
        Media media = rendered.media();
        shownSyntax = media.syntax();
        boolean isImage = media.form() == Media.Form.IMAGE;
        pretty.setText(isImage ? "Image" : "Pretty");
        plain.setText(isImage ? "Hex" : "Plain");
        show(modes, isImage || media.formattable() || media.html());
        if (!rendered.shown().growing()) {
            offerOther(rendered.other());
        }
        filter.offerFor(media);
        note(rendered.note());
        // A path in filtered text would not be one in the body.
        viewer.showPaths(!filter.isFiltering());
        viewer.show(rendered.shown());
        Image image = rendered.image();
        Supplier<Node> view = rendered.other().node();
        only(
                content,
                view != null ? view.get() : image != null ? picture(image) : body.size() == 0 ? nothing() : viewer);
        adopt(rendition);
        if (!rendered.shown().growing()) {
            stopProgress();
        }
    }

    /** Pretty stands in while the body has no other view, as when a filter is half typed. */
    private void offerOther(OtherView view) {
        other.setText(view.title());
        show(other, !view.title().isEmpty());
        if (wantsOther) {
            selecting = true;
            (view.node() == null ? pretty : other).setSelected(true);
            selecting = false;
        }
    }

    private Node nothing() {
        return isMessage
                ? Notices.empty(Feather.INBOX, "Empty message", "It has no content.")
                : Notices.empty(Feather.INBOX, "No body", "The response has headers only.");
    }

    private Node picture(Image image) {
        String size = Math.round(image.getWidth()) + " × " + Math.round(image.getHeight());
        ImageView view = named(new ImageView(image), "Image, " + size);
        view.setPreserveRatio(true);
        view.fitWidthProperty()
                .bind(Bindings.min(image.getWidth(), content.widthProperty().subtract(32)));
        view.fitHeightProperty()
                .bind(Bindings.min(image.getHeight(), content.heightProperty().subtract(64)));
        return column("empty", view, label(size, "muted", "small-text"));
    }

    private void note(String text) {
        notice.getChildren().setAll(styled(Notices.info(text), "flush"));
        show(notice, !text.isEmpty());
    }

    private void showProgress() {
        progressBar.setProgress(job.progress());
        show(progress, true);
    }

    private void stopProgress() {
        ticker.stop();
        show(progress, false);
    }

    /** Saves the bytes that came, whatever the view shows. */
    public void save() {
        Bytes saved = body;
        Matcher subtype =
                Pattern.compile("(json|xml|html|csv|png|jpeg|gif|pdf|zip)").matcher(contentType);
        String name =
                "response." + (subtype.find() ? subtype.group(1) : contentType.startsWith("text/") ? "txt" : "bin");
        services.picker()
                .saveAs("Save the response", null, name)
                .ifPresent(file -> services.background()
                        .run(
                                () -> {
                                    AtomicFile.write(file, out -> saved.stream().transferTo(out));
                                    return file;
                                },
                                done -> services.toasts()
                                        .show("Saved " + Units.size(saved.size()) + " to " + file.getFileName())));
    }
}
