package dev.sello.ui.response;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.files.Bytes;
import dev.sello.request.Request;
import dev.sello.ui.kit.Controls;
import dev.sello.ui.kit.Lazy;
import dev.sello.ui.kit.Lifetime;
import dev.sello.ui.kit.Services;
import dev.sello.ui.kit.Ticker;
import dev.sello.ui.request.RequestForm;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import javafx.scene.layout.Pane;

/** Shows a made-up body out of sight, in small steps, so that the first real one does not stall on loading classes. */
public final class Rehearsal {
    private static final long PAUSE_MILLIS = 120;

    private Rehearsal() {}

    public static void perform(Pane host, Services services) {
        Lifetime lifetime = new Lifetime();
        Lazy<ResponseView> view = new Lazy<>(
                () -> new ResponseView(new RequestForm(Request.of("GET", ""), Optional::empty), services, lifetime));
        Bytes body = Bytes.of("{\"a\":[1,true,\"b\"]}".getBytes(UTF_8));
        run(List.<Runnable>of(
                        () -> {
                            Controls.show(view.get(), false);
                            view.get().resize(400, 400);
                        },
                        () -> host.getChildren().add(0, view.get()),
                        () -> view.get().body().display("application/json", body, false),
                        () -> view.get().body().display("application/json", body, true),
                        () -> {
                            host.getChildren().remove(view.get());
                            lifetime.end();
                        })
                .iterator());
    }

    private static void run(Iterator<Runnable> steps) {
        if (steps.hasNext()) {
            steps.next().run();
            Ticker.after(PAUSE_MILLIS, () -> run(steps));
        }
    }
}
