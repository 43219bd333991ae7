package dev.sello.ui.theme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.PrimerLight;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.css.Stylesheet;

/**
 * A build step. It copies AtlantaFX's themes without the controls and variants that Sello does not use, since matching
 * selectors is a fifth of start-up, and gives every sheet the binary form that JavaFX prefers.
 */
public final class StyleCompiler {
    private static final Pattern RULE = Pattern.compile("([^{}]*)(\\{[^}]*})");
    private static final Pattern UNUSED = Pattern.compile("""
            \\.(table-|tree-table|notification|spinner|date-picker|slider|chart|custom-|split-menu|tool-bar|combo-box|choice-box
            |message|titled-pane|progress-indicator|dialog-pane|card|pagination|toggle-switch|calendar|color-|default-color
            |caption-menu|radio-|popover|ring-|tile|alert|html-editor|modal-|bb-code|hyperlink|accordion|breadcrumbs|title-|bg-
            |border-|elevated|[a-z]+-legend|bar-chart|floating|classic|[a-z]+-pill|button-icon|button-circle|rounded|success
            |warning|large\\b|dense|striped|bordered|no-arrow)|:(left|right|bottom|success|danger)\\b""", Pattern.COMMENTS);

    private StyleCompiler() {}

    /** Takes the folder of the built style sheets. */
    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        for (String theme : List.of("primer-light.css", "primer-dark.css")) {
            try (InputStream in = requireNonNull(PrimerLight.class.getResourceAsStream(theme))) {
                Files.writeString(folder.resolve(theme), prune(new String(in.readAllBytes(), UTF_8)));
            }
        }
        try (DirectoryStream<Path> sheets = Files.newDirectoryStream(folder, "*.css")) {
            for (Path sheet : sheets) {
                Stylesheet.convertToBinary(
                        sheet.toFile(), new File(sheet.toString().replaceFirst("css$", "bss")));
            }
        }
    }

    private static String prune(String css) {
        return RULE.matcher(css.replaceAll("(?s)/\\*.*?\\*/", "")).replaceAll(rule -> {
            String selectors = Arrays.stream(rule.group(1).split(","))
                    .filter(UNUSED.asPredicate().negate())
                    .collect(joining(","));
            return selectors.isBlank() ? "" : Matcher.quoteReplacement(selectors + rule.group(2));
        });
    }
}
