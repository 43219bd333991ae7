package dev.sello.ui.window;

import dev.sello.platform.files.DataFolders;
import dev.sello.problem.Problem;
import dev.sello.store.session.Draft;
import dev.sello.store.session.Drafts;
import dev.sello.store.session.Session;
import dev.sello.store.session.SessionFile;
import dev.sello.store.settings.Settings;
import dev.sello.store.settings.SettingsFile;
import dev.sello.ui.document.OnDisk;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Everything that the first frame needs from disk. It is read while JavaFX starts. */
public record Startup(
        Settings settings, Session session, List<Restored> tabs, List<Path> folders, List<Problem> problems) {
    /** A tab to bring back. It has a file, a draft, or both. */
    public record Restored(
            String id, @Nullable OnDisk disk, @Nullable Draft draft, boolean active) {}

    public static Startup read(DataFolders data, SessionFile sessionFile, List<Path> paths) {
        SettingsFile.Loaded settings = new SettingsFile(data).load();
        List<Problem> problems = new ArrayList<>(settings.problems());
        Session session = sessionFile.load(problems::add);
        Map<String, Draft> drafts = new LinkedHashMap<>();
        new Drafts(data).load(problems::add).forEach(draft -> drafts.put(draft.id(), draft));
        Map<String, Optional<Path>> wanted = new LinkedHashMap<>();
        session.tabs().forEach(tab -> wanted.put(tab.id(), Optional.ofNullable(tab.file())));
        // A draft comes back even if the session never heard of it.
        drafts.forEach((id, draft) -> wanted.put(id, Optional.ofNullable(draft.file())));
        List<Path> files =
                paths.stream().filter(path -> !Files.isDirectory(path)).toList();
        files.stream()
                .distinct()
                .filter(file -> !wanted.containsValue(Optional.of(file)))
                .toList()
                .forEach(file -> wanted.put(Workspace.newId(), Optional.of(file)));
        List<Restored> tabs = new ArrayList<>();
        wanted.forEach((id, file) -> {
            OnDisk disk = file.map(OnDisk::read).orElse(null);
            boolean active = files.isEmpty()
                    ? id.equals(session.values().get("active"))
                    : file.equals(Optional.of(files.get(0)));
            if (drafts.containsKey(id) || (disk != null && disk.canBeOpened())) {
                tabs.add(new Restored(id, disk, drafts.get(id), active));
            }
        });
        return new Startup(
                settings.settings(),
                session,
                tabs,
                paths.stream().filter(Files::isDirectory).toList(),
                problems);
    }
}
