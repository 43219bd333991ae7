package dev.sello.send;

import dev.sello.content.Units;
import dev.sello.http.Head;
import dev.sello.http.StatusNames;
import dev.sello.openapi.ContractCall;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/** A request that went out on another's behalf, before it. Its URL has its secrets hidden. */
public record SentFirst(
        String name,
        @Nullable Path file,
        String method,
        String url,
        int status,
        Duration time,
        boolean passed,
        @Nullable ContractCall called) {
    static SentFirst of(String name, @Nullable Path file, CheckedResponse sent) {
        Head head = sent.response().head();
        return new SentFirst(
                name,
                file,
                head.first().method(),
                head.first().shownUrl(),
                head.status(),
                sent.response().time(),
                sent.passed(),
                sent.called());
    }

    public String describe() {
        return "sent first: " + name + " (" + StatusNames.text(status) + ", " + Units.time(time) + ")";
    }
}
