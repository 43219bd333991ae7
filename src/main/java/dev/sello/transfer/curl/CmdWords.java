package dev.sello.transfer.curl;

import dev.sello.problem.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits a command in the form of Windows' cmd, as browsers copy it: first cmd's carets, then the C runtime's quotes. */
final class CmdWords {
    private CmdWords() {}

    static boolean isCmd(String text) {
        return Pattern.compile("(?i)\\s*curl(?:\\.exe)?\\s[^'\\n]*?(?:\\s\\^\"|\\s\\^\\n)")
                .matcher(text)
                .lookingAt();
    }

    static List<List<String>> split(String text, Place place) {
        List<List<String>> commands = new ArrayList<>();
        StringBuilder line = new StringBuilder();
        int quote = -1;
        int at = 0;
        while (at < text.length()) {
            char c = text.charAt(at++);
            if (c == '^' && quote < 0 && at < text.length()) {
                // A caret before a line end joins the lines, and escapes whatever comes next.
                at += text.charAt(at) == '\n' ? 1 : 0;
                line.append(text, at, Math.min(text.length(), at + 1));
                at++;
            } else if (quote < 0 && (c == '\n' || c == '&' || c == '|')) {
                commands.add(words(line.toString(), text, place));
                line.setLength(0);
            } else {
                quote = c != '"' ? quote : quote < 0 ? at - 1 : -1;
                line.append(c);
            }
        }
        commands.add(words(line.toString(), text, place));
        return commands.stream().filter(words -> !words.isEmpty()).toList();
    }

    private static List<String> words(String line, String whole, Place place) {
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean started = false;
        boolean quoted = false;
        Matcher token = Pattern.compile("(\\\\*+)\"|\\\\++|(?s:.)").matcher(line + " ");
        int at = 0;
        while (token.find(at)) {
            at = token.end();
            String slashes = token.group(1);
            if (slashes != null) {
                boolean doubled = quoted && slashes.length() % 2 == 0 && line.startsWith("\"", at);
                boolean literal = doubled || slashes.length() % 2 == 1;
                word.append(slashes, 0, slashes.length() / 2).append(literal ? "\"" : "");
                at += doubled ? 1 : 0;
                quoted ^= !literal;
                started = true;
            } else if (quoted || !token.group().isBlank()) {
                word.append(token.group());
                started = true;
            } else if (started) {
                words.add(word.toString());
                word.setLength(0);
                started = false;
            }
        }
        if (quoted) {
            throw ShellWords.unclosed(whole, whole.lastIndexOf('"'), place);
        }
        return words;
    }
}
