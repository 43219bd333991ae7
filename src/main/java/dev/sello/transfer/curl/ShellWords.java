package dev.sello.transfer.curl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Splits shell text into commands and words, as a POSIX shell would. Nothing is ever run or looked up. */
final class ShellWords {
    private static final Pattern VARIABLE = Pattern.compile("\\$(?:\\{([A-Za-z_]\\w*)}|([A-Za-z_]\\w*))");
    private static final Pattern NUMERIC_ESCAPE =
            Pattern.compile("x([0-9A-Fa-f]{1,2})|([0-7]{1,3})|u([0-9A-Fa-f]{1,4})|U([0-9A-Fa-f]{1,8})");

    /** A shell variable is kept between these, so that it can be told from text that merely looks like a placeholder. */
    static final char OPEN = '\ue000';

    static final char CLOSE = '\ue001';

    /** Starts a word that is no argument, but the text that the command gets as standard input. */
    static final String HERE_DOCUMENT = "\ue002";

    private static final Pattern HERE_MARK = Pattern.compile("<(-?)[ \\t]*+(['\"\\\\]?)(\\w++)['\"]?");

    private String text;
    private final Place place;
    private final Consumer<String> note;
    private final List<List<String>> commands = new ArrayList<>();
    private final List<String> words = new ArrayList<>();
    private final StringBuilder word = new StringBuilder();
    private boolean inWord;
    private int at;

    private ShellWords(String text, Place place, Consumer<String> note) {
        this.text = text;
        this.place = place;
        this.note = note;
    }

    static List<List<String>> split(String text, Place place, Consumer<String> note) {
        return new ShellWords(text, place, note).run();
    }

    private List<List<String>> run() {
        while (at < text.length()) {
            char c = text.charAt(at++);

            // PowerShell continues a line with a backtick.
            if (c == '\\' || (c == '`' && !inWord && text.startsWith("\n", at))) {
                escaped();
            } else if (c == '<' && hereMark().lookingAt()) {
                hereDocument(hereMark().results().findFirst().orElseThrow());
            } else if (c == '#' && !inWord) {
                at = text.indexOf('\n', at) < 0 ? text.length() : text.indexOf('\n', at);
            } else if (c == ' ' || c == '\t' || c == '\u00a0') {
                endWord();
            } else if ("\n;|<>".indexOf(c) >= 0 || (c == '&' && (!inWord || text.startsWith("&", at)))) {
                endCommand(c);
            } else {
                inWord = true;
                part(c);
            }
        }
        endCommand('\n');
        return commands;
    }

    private void escaped() {
        // Spaces after a continuation are a common slip when copying.
        Matcher continuation = Pattern.compile("[ \\t]*\\n").matcher(text).region(at, text.length());
        if (continuation.lookingAt()) {
            at = continuation.end();
        } else if (at < text.length()) {
            inWord = true;
            word.append(text.charAt(at++));
        }
    }

    private Matcher hereMark() {
        return HERE_MARK.matcher(text).region(at, text.length());
    }

    /** Its lines follow the end of the command, and are taken out of the text. */
    private void hereDocument(MatchResult mark) {
        endWord();
        boolean dropsTabs = !mark.group(1).isEmpty();
        Matcher lineEnd = Pattern.compile("(?<!\\\\)\\n").matcher(text);
        Matcher end = Pattern.compile("(?m)^" + (dropsTabs ? "\\t*" : "") + mark.group(3) + "$")
                .matcher(text);
        if (!lineEnd.find(mark.end()) || !end.find(lineEnd.end())) {
            throw new Failure(
                    Kind.FILE,
                    placeOf(text, at - 1, place),
                    "This here-document is not closed.",
                    "Check that the whole command was copied.");
        }
        word.append(HERE_DOCUMENT);
        inWord = true;
        at = lineEnd.end();
        while (at < end.start()) {
            hereCharacter(mark.group(2).isEmpty());
        }
        if (dropsTabs) {
            word.replace(1, word.length(), word.substring(1).replaceAll("(?m)^\\t+", ""));
        }
        endWord();
        // Its line ends stay, so that a later error has the right line.
        text = text.substring(0, lineEnd.end())
                + text.substring(lineEnd.end(), end.end()).replaceAll("[^\\n]", "")
                + text.substring(end.end());
        at = mark.end();
    }

    private void hereCharacter(boolean expands) {
        char c = text.charAt(at++);
        if (!expands) {
            word.append(c);
        } else if (!unescaped(c, "$`\\\n")) {
            expandable(c);
        }
    }

    /** Takes a backslash together with the next character, if that is one of those given. */
    private boolean unescaped(char c, String escapable) {
        if (c != '\\' || at == text.length() || escapable.indexOf(text.charAt(at)) < 0) {
            return false;
        }
        word.append(text.charAt(at) == '\n' ? "" : text.substring(at, at + 1));
        at++;
        return true;
    }

    private void part(char c) {
        int start = at - 1;
        if (c == '\'') {
            int end = text.indexOf('\'', at);
            if (end < 0) {
                throw unclosed(text, start, place);
            }
            word.append(text, at, end);
            at = end + 1;
        } else if (c == '"') {
            doubleQuoted(start);
        } else if (c == '$' && text.startsWith("'", at)) {
            at++;
            ansiQuoted(start);
        } else {
            expandable(c);
        }
    }

    private void doubleQuoted(int start) {
        for (char c = next(start); c != '"'; c = next(start)) {
            if (!unescaped(c, "$`\"\\\n")) {
                expandable(c);
            }
        }
    }

    private void expandable(char c) {
        Matcher variable = VARIABLE.matcher(text).region(at - 1, text.length());
        if (c == '$' && variable.lookingAt()) {
            String name = requireNonNullElse(variable.group(1), variable.group(2));
            word.append(OPEN).append(name).append(CLOSE);
            at = variable.end();
            note.accept("the shell variable " + name + " became {{" + name + "}}; define it.");
        } else if (c == '`' || (c == '$' && text.startsWith("(", at))) {
            int end = text.indexOf(c == '`' ? '`' : ')', at);
            word.append(text, at - 1, Math.max(at, end + 1));
            at = Math.max(at, end + 1);
            note.accept("a command substitution was not run, and stays as text.");
        } else {
            word.append(c);
        }
    }

    private void ansiQuoted(int start) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (char c = next(start); c != '\''; c = next(start)) {
            Matcher number = NUMERIC_ESCAPE.matcher(text).region(at, text.length());
            if (c != '\\') {
                int point = text.codePointAt(at - 1);
                at += Character.charCount(point) - 1;
                bytes.writeBytes(Character.toString(point).getBytes(UTF_8));
            } else if (number.lookingAt()) {
                at = number.end();
                bytes.writeBytes(numeric(number));
            } else {
                char letter = next(start);
                int known = "abefnrtv\\'\"?".indexOf(letter);
                bytes.writeBytes(
                        (known < 0 ? "\\" + letter : "\u0007\b\u001b\f\n\r\t\u000b\\'\"?".substring(known, known + 1))
                                .getBytes(UTF_8));
            }
        }
        if (!Arrays.equals(bytes.toString(UTF_8).getBytes(UTF_8), bytes.toByteArray())) {
            note.accept("bytes that are not UTF-8 cannot be kept as text; use a file body for them.");
        }
        word.append(bytes.toString(UTF_8));
    }

    private static byte[] numeric(Matcher number) {
        if (number.group(1) != null || number.group(2) != null) {
            return new byte[] {
                (byte)
                        (number.group(1) != null
                                ? Integer.parseInt(number.group(1), 16)
                                : Integer.parseInt(number.group(2), 8))
            };
        }
        long point = Long.parseLong(requireNonNullElse(number.group(3), number.group(4)), 16);
        return Character.toString(point > Character.MAX_CODE_POINT ? '\ufffd' : (int) point)
                .getBytes(UTF_8);
    }

    private char next(int quoteStart) {
        if (at == text.length()) {
            throw unclosed(text, quoteStart, place);
        }
        return text.charAt(at++);
    }

    static Failure unclosed(String text, int start, Place place) {
        return new Failure(
                Kind.FILE,
                placeOf(text, start, place),
                "This quote is not closed.",
                "Check that the whole command was copied.");
    }

    private static Place placeOf(String text, int index, Place file) {
        long line = 1 + text.substring(0, index).chars().filter(c -> c == '\n').count();
        return file.at((int) line, index - text.lastIndexOf('\n', index));
    }

    private void endWord() {
        if (inWord) {
            words.add(word.toString());
        }
        word.setLength(0);
        inWord = false;
    }

    private void endCommand(char ending) {
        inWord &= ending != '>' || !word.toString().matches("[12]");
        endWord();
        if (!words.isEmpty()) {
            commands.add(List.copyOf(words));
        }
        words.clear();
    }
}
