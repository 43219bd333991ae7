package dev.sello.bench;

import static dev.sello.bench.Hands.await;
import static dev.sello.bench.Hands.key;
import static dev.sello.bench.Hands.named;
import static dev.sello.bench.Hands.onFx;
import static dev.sello.bench.Hands.root;
import static dev.sello.bench.Hands.shows;
import static dev.sello.bench.Hands.type;
import static dev.sello.bench.Hands.viewerText;

import dev.sello.Main;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.process.Threads;
import dev.sello.store.session.SingleWindow;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;

/** Runs Sello's own main class, and works its window from another thread with key events. */
public final class Probe {
    private final AtomicLong longestStall = new AtomicLong();

    private Probe() {}

    /** The first argument is the main class that the launcher meant to run. */
    public static void main(String[] args) {
        Threads.start("probe", () -> {
            try {
                new Probe().run(System.getProperty("scenario"));
                Runtime.getRuntime().halt(0);
            } catch (Exception e) {
                e.printStackTrace();
                Runtime.getRuntime().halt(1);
            }
        });
        Main.main(Arrays.copyOfRange(args, 1, args.length));
    }

    private void run(String scenario) throws Exception {
        Thread.sleep(5000);
        if (scenario.equals("first-send")) {
            // Sampling stalls would itself take a share of the two cores.
            firstSend();
            return;
        }
        Threads.start("stalls", () -> {
            while (true) {
                long asked = System.nanoTime();
                onFx(() -> longestStall.accumulateAndGet(System.nanoTime() - asked, Math::max));
                LockSupport.parkNanos(1_000_000);
            }
        });
        switch (scenario) {
            case "large" -> large();
            case "tabs" -> tabs();
            case "socket" -> socket();

            case "schema" -> schema();
            case "tree" -> tree();
            case "folders" -> folders();
            default -> throw new IllegalArgumentException(scenario);
        }
    }

    private void large() throws Exception {
        key(KeyCode.ENTER, true);
        await(() -> viewerText().startsWith("[\n  {"));
        print("formattedAt", System.nanoTime());
        Thread.sleep(200);
        await(() -> !root().lookup(".working").isVisible());
        printStall("receiving");
        onFx(Executors.callable(() -> root().lookup(".large-viewer").requestFocus()));
        for (int i = 0; i < 150; i++) {
            double position = i * 0.37 % 1;
            if (i % 3 == 0) {
                onFx(Executors.callable(
                        () -> ((ScrollBar) root().lookup(".large-viewer > .scroll-bar")).setValue(position)));
            } else {
                key(KeyCode.PAGE_DOWN, false);
            }
            Thread.sleep(16);
        }
        printStall("scrolling");
        key(KeyCode.F, true);
        onFx(Executors.callable(() -> ((TextField) root().getScene().getFocusOwner()).setText("needle")));
        await(() -> viewerText().contains("needle") && shows("1 of 1"));
        printStall("searching");
        printResident();
    }

    private void socket() throws Exception {
        key(KeyCode.ENTER, true);
        await(() -> shows("the end"));
        printStall("receiving");
        onFx(Executors.callable(() -> ((TextField) root().lookup(".timeline-strip > .text-field")).setText("needle")));
        Supplier<ListView<?>> timeline = () -> (ListView<?>) root().lookup(".timeline");
        await(() -> timeline.get().getItems().size() == 1);
        printStall("filtering");
        onFx(Executors.callable(() -> timeline.get().getSelectionModel().selectFirst()));
        await(() -> viewerText().startsWith("[\n  {") || root().lookup(".response .code-area") != null);
        Thread.sleep(2000);
        printStall("showing");
        printResident();
    }

    private void schema() throws Exception {
        onFx(Executors.callable(() -> ((Button) root().lookup(".schema-strip > .tool")).fire()));
        await(() -> shows("type0"));
        Thread.sleep(1000);
        printStall("loading");

        onFx(Executors.callable(() -> named("Search the schema").requestFocus()));
        typeSlowly("Type1234.field1");
        await(() -> shows("Type1234.") && !shows("Query."));
        printStall("searching");

        onFx(Executors.callable(() -> named("GraphQL query").requestFocus()));
        typeSlowly("{ type1234 { field1 next { field2 wrong }}}");
        await(() -> shows("Field 'wrong' in type 'Type1235' is undefined"));
        printStall("typing");
    }

    private static void typeSlowly(String text) throws InterruptedException {
        for (char letter : text.toCharArray()) {
            type(letter);
            Thread.sleep(120);
        }
    }

    /** The figure beside the status, as the user reads it. */
    private void firstSend() throws InterruptedException {
        sendAndWait();
        String[] shown = onFx(() -> ((Labeled) root().lookup(".summary > .figure")).getText())
                .split(" ");
        print("reported", Double.parseDouble(shown[0]) * (shown[1].equals("s") ? 1000 : 1));
    }

    private void tabs() throws Exception {
        for (int i = 0; i < 10; i++) {
            sendAndWait();
            key(KeyCode.TAB, true);
        }
        Thread.sleep(1000);
        printResident();
        List<WeakReference<Node>> editors = new ArrayList<>();
        for (int i = 0; i < 200; i++) {
            key(KeyCode.D, true);
            sendAndWait();
            onFx(() -> editors.addAll(root().lookupAll(".code-area").stream()
                    .map(WeakReference::new)
                    .toList()));
            key(KeyCode.W, true);
            onFx(Executors.callable(() -> ((Button) root().lookup(".sheet-buttons > .danger")).fire()));
        }
        for (int i = 0; i < 4; i++) {
            Thread.sleep(500);
            System.gc();
        }
        print("editors", editors.size());
        print("left", editors.stream().filter(editor -> editor.get() != null).count());
    }

    private void tree() throws Exception {
        long start = System.nanoTime();
        SingleWindow.claimOrSend(DataFolders.from(System.getenv()), List.of("FILES", System.getenv("BENCH_FOLDER")));
        await(() -> shows("request-5"));
        print("tree", (System.nanoTime() - start) / 1e6);
        Thread.sleep(3000);
        printStall("treeStall");
        key(KeyCode.P, true);
        print("quickOpen", timeSearches(i -> "n=" + (9990 + i), i -> "request-" + (9990 + i)));
        key(KeyCode.ESCAPE, false);
        printStall("quickOpenStall");
        key(KeyCode.DIGIT2, true);
        print(
                "history",
                timeSearches(
                        i -> "request-" + (1230 + i) + " users/" + (1230 + i),
                        i -> "api.example.test/v1/users/" + (1230 + i)));
        printStall("historyStall");
        key(KeyCode.R, true);
        Thread.sleep(5000);
        printStall("runStall");
    }

    /** The median time from setting the focused field's text to seeing the answer. */
    private static double timeSearches(IntFunction<String> query, IntFunction<String> answer)
            throws InterruptedException {
        double[] times = new double[9];
        for (int i = 0; i < times.length; i++) {
            int round = i;
            Thread.sleep(300);
            long start = System.nanoTime();
            onFx(Executors.callable(() -> ((TextField) root().getScene().getFocusOwner()).setText(query.apply(round))));
            await(() -> shows(answer.apply(round)));
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }

    private void sendAndWait() throws InterruptedException {
        key(KeyCode.ENTER, true);
        await(() -> shows("200 OK") && root().lookup(".response .code-area") != null);
    }

    private void printStall(String phase) {
        print(phase, longestStall.getAndSet(0) / 1e6);
    }

    private static void printResident() throws IOException {
        String line = Files.readAllLines(Path.of("/proc/self/status")).stream()
                .filter(status -> status.startsWith("VmRSS"))
                .findFirst()
                .orElseThrow();
        print("resident", Long.parseLong(line.replaceAll("\\D", "")) * 1024 / 1e6);
    }

    private static void print(String name, double value) {
        System.out.println(name + "=" + value);
    }

    /** Until the tree is on screen. */
    private void folders() throws Exception {
        long start = System.nanoTime();
        SingleWindow.claimOrSend(DataFolders.from(System.getenv()), List.of("FILES", System.getenv("BENCH_FOLDER")));
        await(() -> shows("request-5"));
        print("tree", (System.nanoTime() - start) / 1e6);
    }
}
