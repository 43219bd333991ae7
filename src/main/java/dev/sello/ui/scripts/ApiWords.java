package dev.sello.ui.scripts;

import dev.sello.content.Span;
import dev.sello.content.Syntax;
import dev.sello.platform.files.Resources;
import dev.sello.request.Scripts;
import dev.sello.ui.fields.Completion;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What one API offers to complete. Its lists have a line for each word: the whole path, a space, and a detail. */
final class ApiWords {
    static final ApiWords NONE = new ApiWords(List.of());
    private static final int MOST = 12;
    private static final int LOOK_BACK = 2000;
    /** The path under which the words of an assertion chain are listed. */
    private static final String CHAIN = "expect().";

    private static final Pattern IN_CHAIN = Pattern.compile("\\bexpect\\(.*\\)(\\.\\w+)*+\\.$");

    private record Word(String owner, String name, String detail) {}

    private final List<Word> words;

    private ApiWords(List<Word> words) {
        this.words = words;
    }

    static ApiWords of(Scripts.Api api) {
        return new ApiWords(Stream.of(api.key(), "common")
                .flatMap(name -> Resources.text("ui/words/" + name + ".txt").lines())
                .map(ApiWords::parse)
                .toList());
    }

    private static Word parse(String line) {
        int space = line.indexOf(' ');
        int name = line.lastIndexOf('.', space) + 1;
        return new Word(line.substring(0, name), line.substring(name, space), line.substring(space + 1));
    }

    /** The words that continue the text before the caret. */
    List<Completion.Suggestion> after(String text) {
        String line = text.substring(Math.max(text.lastIndexOf('\n') + 1, text.length() - LOOK_BACK));
        String typed = line.substring(Completion.wordStart(line));
        String owner = ownerAtEnd(line.substring(0, line.length() - typed.length()));
        List<Word> members =
                words.stream().filter(word -> word.owner().equals(owner)).toList();
        if ((owner.isEmpty() && typed.length() < 2)
                || endsInProse(text)
                || members.stream().anyMatch(word -> word.name().equals(typed))) {
            return List.of();
        }
        return members.stream()
                .filter(word -> word.name().regionMatches(true, 0, typed, 0, typed.length()))
                .limit(MOST)
                .map(word -> new Completion.Suggestion(
                        word.name(), word.detail(), typed.length(), word.name(), !owner.isEmpty()))
                .toList();
    }

    private static String ownerAtEnd(String line) {
        int start = line.length();
        while (line.startsWith(".", start - 1)) {
            start = Completion.wordStart(line.substring(0, start - 1));
        }
        return line.startsWith(".", start) && IN_CHAIN.matcher(line).find() ? CHAIN : line.substring(start);
    }

    private static boolean endsInProse(String text) {
        List<Span> spans = Syntax.JAVASCRIPT.spans(text, Syntax.START);
        Span.Style last = spans.get(spans.size() - 1).style();
        return last == Span.Style.STRING || last == Span.Style.COMMENT;
    }
}
