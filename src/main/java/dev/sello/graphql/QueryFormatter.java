package dev.sello.graphql;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;

/** Lays a query out by its tokens, since a printed syntax tree would lose comments and placeholders. */
final class QueryFormatter {
    private static final int DEEPEST = 200;

    private final StringBuilder out = new StringBuilder();
    private final Deque<String> closers = new ArrayDeque<>();
    private int selections;
    private String previous = "";
    private String beforePrevious = "";
    private boolean afterComment;
    private boolean endedDefinition;

    Optional<String> format(String query) {
        int end = 0;
        for (MatchResult match : QueryTokens.of(query)) {
            String token = match.group();
            if (token.startsWith("#")) {
                boolean trailing = !afterComment
                        && query.substring(end, match.start()).chars().noneMatch(c -> c == '\n' || c == '\r');
                out.append(out.isEmpty() ? "" : trailing ? " " : newLine()).append(token.stripTrailing());
                afterComment = true;
            } else if (!add(token)) {
                return Optional.empty();
            }
            end = match.end();
        }
        String text = out.toString();
        return closers.isEmpty() && words(text).equals(words(query)) ? Optional.of(text) : Optional.empty();
    }

    /** An unfinished string would swallow what is joined to its line. */
    private static List<String> words(String text) {
        return QueryTokens.of(text).stream()
                .map(match -> match.group().stripTrailing())
                .toList();
    }

    private boolean add(String token) {
        boolean inSelection = closers.size() == selections;
        if (isCloser(token)) {
            if (!token.equals(closers.poll())) {
                return false;
            }
            selections -= inSelection ? 1 : 0;
            out.append(inSelection || afterComment ? newLine() : token.equals("}") && !previous.equals("{") ? " " : "");
        } else {
            out.append(
                    out.isEmpty()
                            ? ""
                            : afterComment ? newLine() : inSelection ? gapInSelection(token) : gapInValues(token));
            int opener = List.of("{", "(", "[").indexOf(token);
            if (opener >= 0) {
                closers.push(List.of("}", ")", "]").get(opener));
                selections += inSelection && opener == 0 ? 1 : 0;
            }
        }
        out.append(token);
        beforePrevious = previous;
        previous = token;
        afterComment = false;
        endedDefinition = closers.isEmpty() && token.equals("}");
        return closers.size() <= DEEPEST;
    }

    private String gapInSelection(String token) {
        if (selections == 0 && previous.equals("}")) {
            return newLine();
        }
        if (token.equals("(")
                || token.equals(":")
                || (previous.equals("...") && QueryTokens.isWord(token) && !token.equals("on"))) {
            return "";
        }
        boolean continues = token.equals("{")
                || token.startsWith("@")
                || previous.equals(":")
                || previous.equals("...")
                || (previous.equals("on") && beforePrevious.equals("..."));
        return selections == 0 || continues ? " " : newLine();
    }

    private String gapInValues(String token) {
        if (List.of("(", "[").contains(previous) || List.of("(", ":", "!").contains(token)) {
            return "";
        }
        return List.of("{", ":", "=").contains(previous) || token.equals("=") || token.startsWith("@") ? " " : ", ";
    }

    /** With an empty line between definitions. */
    private String newLine() {
        boolean between = endedDefinition && !afterComment;
        return (between ? "\n\n" : "\n") + "  ".repeat(closers.size());
    }

    private static boolean isCloser(String token) {
        return List.of("}", ")", "]").contains(token);
    }
}
