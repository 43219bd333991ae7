package dev.sello.transfer.batch;

import dev.sello.request.Placeholder;
import dev.sello.variables.Scopes;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns another tool's {@code {{...}}} into Sello's. */
final class Templates {
    private static final Pattern BRACES = Pattern.compile("\\{\\{(?!!)\\s*([^{}\\n]{1,200}?)\\s*}}");

    private Templates() {}

    static String translate(String text, String where, Notes notes) {
        return BRACES.matcher(text).replaceAll(match -> {
            String name = match.group(1);
            if (Scopes.builtIn().find(name).isPresent()
                    && !Placeholder.in(match.group()).isEmpty()) {
                return Matcher.quoteReplacement(Placeholder.of(name));
            }
            String outside = name.replaceFirst("^(process\\.env\\.|\\$env\\.|\\$(dotenv|processEnv)\\s+%?)", "");
            if (!outside.equals(name)) {
                notes.add(
                        where,
                        "it takes " + outside + " from .env, or from the process environment if you switch that on.");
            } else if (name.startsWith("$") || name.matches(".*\\.(response|request)\\.(body|headers)\\b.*")) {
                notes.add(
                        where, "{{" + name + "}} has no equivalent, so it is a variable for you to define or capture.");
            } else if (!name.matches("[\\p{L}\\p{N}_.$ :/@-]+")) {
                return Matcher.quoteReplacement(match.group());
            }
            return Matcher.quoteReplacement(Placeholder.of(Batch.variableName(outside.replaceFirst("^\\$", ""))));
        });
    }
}
