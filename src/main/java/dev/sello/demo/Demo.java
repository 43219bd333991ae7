package dev.sello.demo;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sello.cartero.RequestDocument;
import dev.sello.collection.RequestFiles;
import dev.sello.http.proxy.LocalServers;
import dev.sello.platform.files.AtomicFile;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.Resources;
import dev.sello.problem.Failure;
import dev.sello.request.Request;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Runs the example API, and keeps a copy of the example requests that points at it. */
public final class Demo implements AutoCloseable {
    private final Path folder;
    private final LocalServers localServers;
    private volatile @Nullable DemoServer server;

    public Demo(DataFolders folders, LocalServers localServers) {
        this.folder = folders.data().resolve("examples");
        this.localServers = localServers;
    }

    public Path folder() {
        return folder;
    }

    public boolean isRunning() {
        return server != null;
    }

    /** Starts the API if it is not running, and returns the example requests. The user's edits to them are kept. */
    public synchronized List<Path> start() {
        if (server == null) {
            server = DemoServer.start();
            localServers.add(server.hostAndPort());
            localServers.add(server.echoHostAndPort());
        }
        List<Path> requests = new ArrayList<>();
        for (String name : Resources.text("demo/index.txt").lines().toList()) {
            Path copy = folder.resolve(name);
            if (!Files.exists(copy)) {
                AtomicFile.writePrivate(copy, Resources.text("demo/" + name).getBytes(UTF_8));
            }
            if (RequestDocument.isRequestFile(copy)) {

                requests.add(copy);
            }
        }
        Map<String, String> origins =
                Map.of("API", "http://" + server.hostAndPort(), "ECHO", "ws://" + server.echoHostAndPort());
        pointAt(folder.resolve(RequestDocument.FOLDER_FILE), origins);
        // In a copy from an earlier release, each request has the address itself.
        RequestFiles.under(List.of(folder)).forEach(file -> pointAt(file, origins));
        return requests;
    }

    private static void pointAt(Path file, Map<String, String> origins) {
        RequestDocument document;
        try {
            document = RequestDocument.read(file);
        } catch (Failure brokenByHand) {
            return; // opening it reports the problem
        }
        Request pointed = document.request()
                .withVariables(document.request().variables().stream()
                        .map(row -> row.value().matches("(http|ws)://127\\.0\\.0\\.1:[0-9]+")
                                ? row.withValue(origins.getOrDefault(row.name(), row.value()))
                                : row)
                        .toList());
        if (!pointed.equals(document.request())) {
            document.with(pointed).save(file);
        }
    }

    @Override
    public synchronized void close() {
        if (server != null) {
            server.close();
            server = null;
        }
    }
}
