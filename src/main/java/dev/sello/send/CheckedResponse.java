package dev.sello.send;

import dev.sello.checks.CheckResult;
import dev.sello.http.Response;
import dev.sello.request.Redactor;
import java.util.List;
import java.util.stream.Stream;

/** A response with the results of its checks, and the means to hide the secrets that went into it or came out. */
public record CheckedResponse(
        Response response, List<CheckResult> checks, Redactor redactor, List<SentFirst> sentFirst) {
    CheckedResponse after(List<SentFirst> earlier) {
        return new CheckedResponse(
                response,
                checks,
                redactor,
                Stream.concat(earlier.stream(), sentFirst.stream()).toList());
    }

    boolean passed() {
        return response.cutShort() == null && checksPassed();
    }

    public boolean checksPassed() {
        return checks.stream().allMatch(CheckResult::passed);
    }
}
