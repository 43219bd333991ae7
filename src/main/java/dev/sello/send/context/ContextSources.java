package dev.sello.send.context;

import dev.sello.platform.files.FileStamp;
import dev.sello.platform.git.Git;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Where a request stands among the {@code .env} files. It is found without reading any, and is equal to an earlier one
 * for as long as nothing has changed.
 *
 * @param project the folder that an environment is chosen for; null for a request that is not saved
 * @param environment the chosen one, or empty
 * @param environments those that can be chosen
 * @param unloadedLocal the hint about a {@code .env.local} that is passed over
 * @param revision differs once any other source of variables does
 */
public record ContextSources(
        @Nullable Path folder,
        @Nullable Path project,
        boolean loadsDotenv,
        boolean usesProcess,
        String environment,
        List<String> environments,
        List<Path> layers,
        List<FileStamp> stamps,
        Optional<Problem> unloadedLocal,
        Revision revision) {
    public static final ContextSources NOWHERE = of(
            null,
            SendSettings.of(Settings.DEFAULTS),
            List.of(),
            new Revision(FileStamp.MISSING, List.of(), 0, Path.of("")));

    /** The state of the other sources: the registry, folder settings, the count of changes to captures, and whose captures they are. */
    public record Revision(FileStamp registry, List<FileStamp> folderFiles, long captures, Path collection) {}

    public static ContextSources of(
            @Nullable Path folder, SendSettings options, List<Path> folderFiles, Revision revision) {
        boolean loads = options.settings().get(Setting.DOTENV);
        boolean process = options.settings().get(Setting.PROCESS_ENV);
        if (folder == null) {
            return new ContextSources(
                    null, null, loads, process, "", List.of(), List.of(), List.of(), Optional.empty(), revision);
        }
        Path project = EnvFiles.nearestFolder(folder)
                .or(() -> Git.repositoryOf(folder))
                .or(() -> folderFiles.stream().map(Path::getParent).reduce((inner, outer) -> outer))
                .orElse(folder);
        String environment = options.environments().apply(project);
        List<Path> layers = loads ? EnvFiles.layers(folder, environment) : List.of();
        return new ContextSources(
                folder,
                project,
                loads,
                process,
                environment,
                loads ? EnvFiles.environments(folder) : List.of(),
                layers,
                layers.stream().map(FileStamp::of).toList(),
                loads ? EnvFiles.unloadedLocal(folder, environment) : Optional.empty(),
                revision);
    }
}
