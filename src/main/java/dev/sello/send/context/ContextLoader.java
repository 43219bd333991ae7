package dev.sello.send.context;

import static java.util.Objects.requireNonNullElse;

import dev.sello.collection.FolderFiles;
import dev.sello.collection.Inheritance;
import dev.sello.platform.files.DataFolders;
import dev.sello.platform.files.FileStamp;
import dev.sello.platform.process.OperatingSystem;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.secrets.dotenv.EnvDocument;
import dev.sello.secrets.dotenv.EnvFiles;
import dev.sello.secrets.dotenv.EnvVariables;
import dev.sello.secrets.envcrypt.Keyring;
import dev.sello.secrets.envcrypt.Unlocked;
import dev.sello.secrets.registry.Registry;
import dev.sello.variables.RegistryScope;
import dev.sello.variables.Scope;
import dev.sello.variables.Scopes;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds the variables, cookies and captures around a folder's requests. Every method may block. */
public final class ContextLoader {
    private final DataFolders folders;
    private final Map<String, String> process;
    private final Keyring keyring;
    private final Registry registry;
    private final FolderFiles folderFiles;
    /** By collection and environment. A record as the key would cost a short send 20 ms for its hashCode. */
    private final Map<Map.Entry<Path, String>, CookiesAndCaptures> shared = new ConcurrentHashMap<>();

    public ContextLoader(DataFolders folders, Map<String, String> process, Keyring keyring, Registry registry) {
        this.folders = folders;
        this.process = process;
        this.keyring = keyring;
        this.registry = registry;
        this.folderFiles = new FolderFiles(folders.userHome());
    }

    /** Reads no file, so it is cheap enough to ask whether anything has changed. */
    public ContextSources sources(@Nullable Path folder, SendSettings options) {
        long captures = shared.values().stream()
                .mapToLong(memory -> memory.changes().get())
                .sum();
        List<Path> above = folder == null ? List.of() : folderFiles.above(folder);
        return ContextSources.of(
                folder,
                options,
                above,
                new ContextSources.Revision(
                        FileStamp.of(registry.files().database()),
                        above.stream().map(FileStamp::of).toList(),
                        captures,
                        collection(folder, options)));
    }

    /** Reads the {@code .env} files afresh, if loading is on. */
    public RequestContext load(@Nullable Path folder, @Nullable Path request, SendSettings options) {
        Inheritance inheritance = folder == null ? Inheritance.NONE : folderFiles.load(folder, request);
        ContextSources site = sources(folder, options);
        RegistryScope bound =
                folder == null ? RegistryScope.NONE : new RegistryScope(registry, folder, site.environment());
        DotenvState dotenv = dotenv(site, bound, inheritance);
        Scope below = site.usesProcess()
                ? Scopes.values(OperatingSystem.current().variables(process), "the process environment", true)
                : Scopes.EMPTY;
        Scope environment = inheritance.environment(site.environment());
        if (dotenv instanceof DotenvState.Loaded loaded) {
            Scope files = Scopes.dotenv(loaded.variables(), keyring);
            // A committed environment yields to that environment's own files, and wins over the plain .env.

            environment = files.only(name -> EnvFiles.defines(
                            List.of(loaded.variables()
                                    .find(name)
                                    .orElseThrow()
                                    .file()
                                    .path()),
                            site.environment()))
                    .over(environment)
                    .over(files);
        }
        CookiesAndCaptures memory = memory(site, options);
        return new RequestContext(
                site,
                above(memory, options),
                below.over(environment).over(bound).over(inheritance.variables()),
                below.over(plainDotenv(dotenv, site)).over(inheritance.variables()),
                inheritance,
                dotenv,
                bound,
                memory);
    }

    /** The files that are not the chosen environment's own. An import keeps a collection's secrets there. */
    private Scope plainDotenv(DotenvState dotenv, ContextSources site) {
        if (!(dotenv instanceof DotenvState.Loaded loaded)) {
            return Scopes.EMPTY;
        }
        List<EnvDocument> plain = loaded.variables().files().stream()
                .filter(file ->
                        site.environment().isEmpty() || !EnvFiles.defines(List.of(file.path()), site.environment()))
                .toList();
        return Scopes.dotenv(
                plain.size() == loaded.variables().files().size()
                        ? loaded.variables()
                        : new EnvVariables(plain, process),
                keyring);
    }

    /** The same files, read once, with the row, cookies and captures of another iteration. */
    public RequestContext again(RequestContext loaded, SendSettings options) {
        CookiesAndCaptures memory = memory(loaded.sources(), options);
        return new RequestContext(
                loaded.sources(),
                above(memory, options),
                loaded.below(),
                loaded.withoutEnvironment(),
                loaded.inheritance(),
                loaded.dotenv(),
                loaded.registry(),
                memory);
    }

    private CookiesAndCaptures memory(ContextSources site, SendSettings options) {
        CookiesAndCaptures memory = options.iteration()
                .memories(shared)
                .computeIfAbsent(
                        Map.entry(site.revision().collection(), site.environment()), key -> new CookiesAndCaptures());
        options.iteration().row().noteSecrets(memory);
        return memory;
    }

    private static Scope above(CookiesAndCaptures memory, SendSettings options) {
        return Scopes.values(options.overrides(), "--var", false)
                .over(Scopes.values(memory.captures(), "a capture", true))
                .over(options.iteration().row().scope());
    }

    private static Path collection(@Nullable Path folder, SendSettings options) {
        return options.collections().apply(requireNonNullElse(folder, Path.of("")));
    }

    private DotenvState dotenv(ContextSources site, RegistryScope bound, Inheritance inheritance) {
        Path folder = site.folder();
        if (folder != null
                && !site.environment().isEmpty()
                && !EnvFiles.defines(site.layers(), site.environment())
                && !inheritance.environments().contains(site.environment())
                && !bound.environments().contains(site.environment())) {
            if (!inheritance.environments().isEmpty()) {
                return new DotenvState.Broken(
                        inheritance.unknownEnvironment(site.environment(), site.environments(), site.loadsDotenv()));
            }
            return new DotenvState.Broken(
                    site.loadsDotenv()
                            ? EnvFiles.unknown(site.environment(), folder)
                            : new Problem(
                                            Kind.DOTENV_OFF,
                                            "The environment " + site.environment()
                                                    + " needs .env loading, which is off.",
                                            "Switch it on in Settings > Security or with --dotenv, or choose no environment.")
                                    .inWindow("Switch it on in Settings > Security, or choose no environment."));
        }
        if (!site.loadsDotenv() || folder == null) {
            return site.loadsDotenv() ? new DotenvState.Unsaved() : new DotenvState.Off();
        }
        try {
            return site.layers().isEmpty()
                    ? new DotenvState.NotFound()
                    : new DotenvState.Loaded(
                            new EnvVariables(
                                    site.layers().stream()
                                            .map(EnvDocument::read)
                                            .toList(),
                                    process),
                            site.layers().stream()
                                    .filter(file -> Unlocked.wasLeftOpen(file, folders))
                                    .toList());
        } catch (Failure unreadable) {
            return new DotenvState.Broken(unreadable.problem());
        }
    }
}
