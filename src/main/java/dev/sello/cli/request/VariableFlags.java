package dev.sello.cli.request;

import dev.sello.cli.command.PasswordFiles;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.request.Placeholder;
import dev.sello.send.context.SendSettings;
import dev.sello.store.settings.Setting;
import dev.sello.store.settings.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that decide where variables come from. */
final class VariableFlags {
    @Option(names = "--dotenv", description = "Load the nearest .env, whatever the setting.")
    private boolean dotenv;

    @Option(names = "--no-dotenv", description = "Load no .env, whatever the setting.")
    private boolean noDotenv;

    @Option(names = "--env", paramLabel = "NAME", description = "Use this environment; implies --dotenv.")
    private String environment = "";

    @Option(names = "--var", paramLabel = "NAME=VALUE", description = "Define a variable; it wins over all others.")
    private List<String> variables = new ArrayList<>();

    @Option(names = "--process-env", description = "Use this process's environment variables.")
    private boolean processEnvironment;

    @Mixin
    private PasswordFiles passwordFiles = new PasswordFiles();

    List<Path> passwordFiles() {
        return passwordFiles.all();
    }

    SendSettings apply(Settings stored) {
        if (dotenv && noDotenv) {
            throw new Failure(Kind.USAGE, "--no-dotenv contradicts --dotenv.", "Give one of them.");
        }
        Settings settings = stored.with(
                        Setting.DOTENV, !noDotenv && (dotenv || !environment.isEmpty() || stored.get(Setting.DOTENV)))
                .with(Setting.PROCESS_ENV, processEnvironment || stored.get(Setting.PROCESS_ENV));
        Map<String, String> overrides = new HashMap<>();
        for (String variable : variables) {
            String[] parts = variable.split("=", 2);
            if (parts.length < 2 || !Placeholder.isName(parts[0])) {
                throw new Failure(Kind.USAGE, "--var needs NAME=VALUE.", "A name has letters, digits, _, . and -.");
            }
            overrides.put(parts[0], parts[1]);
        }
        return SendSettings.of(settings).withOverrides(overrides).withEnvironments(project -> environment);
    }
}
