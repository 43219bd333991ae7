package dev.sello.checks;

import dev.sello.content.jsonpath.JsonValue;
import dev.sello.request.Checks;
import dev.sello.request.Placeholder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Takes values from a response. */
public final class Captures {

    private Captures() {}

    /** A capture that finds nothing removes the old value, so that a later request cannot pass on a stale one. */
    public static List<Verdict> take(
            List<Checks.Capture> captures, List<Checks.Capture> shown, Evidence evidence, Map<String, String> into) {
        List<Verdict> verdicts = new ArrayList<>();
        for (int i = 0; i < captures.size(); i++) {
            Checks.Capture capture = captures.get(i);
            into.remove(capture.name());
            verdicts.add(Verdict.of(
                    "capture " + capture.name(),
                    "a value from " + capture.source() + " " + shown.get(i).expression(),
                    () -> {
                        Optional<String> value = find(capture, evidence);
                        value.ifPresent(found -> into.put(capture.name(), found));
                        return value.isPresent()
                                ? new Verdict.Seen(true, Placeholder.of(capture.name()), Verdict.Exposure.OWN_WORDS)
                                : Verdict.Seen.nothing(false);
                    }));
        }
        return verdicts;
    }

    private static Optional<String> find(Checks.Capture capture, Evidence evidence) {
        CheckSubject subject = CheckSubject.of(capture.source()).orElseThrow();
        return subject == CheckSubject.HEADER
                ? evidence.response().head().header(capture.expression())
                : subject.find(capture.expression(), evidence)
                        .unwrapped()
                        .filter(value -> value.type() != JsonValue.Type.NULL)
                        .map(JsonValue::text);
    }
}
