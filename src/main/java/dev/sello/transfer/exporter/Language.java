package dev.sello.transfer.exporter;

import static java.util.stream.Collectors.joining;

import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.send.RequestSource;
import dev.sello.send.context.RequestContext;
import java.util.List;

/** The forms that a request can be exported in. */
public enum Language {
    CURL("curl"),
    HTTP(".http"),
    HTTPIE("HTTPie"),
    PYTHON("Python"),
    JAVASCRIPT("JavaScript"),
    JAVA("Java");

    private final String title;

    /** The text, and the environment variables that it reads. */
    public record Code(String text, List<String> variables) {
        @Override
        public String toString() {
            return "Code" + variables;
        }
    }

    Language(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }

    public Code export(RequestSource source, RequestContext context, boolean reveal) {
        try {
            Snippet snippet = Snippet.of(source, context, reveal);
            requireAble(snippet);
            String text =
                    switch (this) {
                        case CURL -> new ShellCommand(snippet).curl();
                        case HTTPIE -> new ShellCommand(snippet).httpie();
                        case HTTP -> Scripts.httpFile(snippet);
                        case PYTHON -> Scripts.python(snippet);
                        case JAVASCRIPT -> Scripts.javascript(snippet);
                        case JAVA -> JavaProgram.of(snippet);
                    };
            return new Code(text, List.copyOf(snippet.references().names()));
        } catch (Failure failure) {
            throw new Failure(failure.problems().stream()
                    .map(problem -> source.locate(problem, context.inheritance()))
                    .toList());
        }
    }

    private void requireAble(Snippet snippet) {
        List<Language> able = snippet.digest().isPresent() ? List.of(CURL, HTTPIE, PYTHON) : List.of(CURL);
        if (!snippet.leftToTool().isNone() && !able.contains(this)) {
            throw new Failure(
                    Kind.USAGE,
                    "The " + title + " export cannot sign a request with "
                            + snippet.leftToTool().kind().title() + ".",
                    "Export it as " + able.stream().map(Language::title).collect(joining(" or ")) + ".");
        }
    }
}
