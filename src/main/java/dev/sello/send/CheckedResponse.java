package dev.sello.send;

import dev.sello.checks.CheckResult;
import dev.sello.http.Response;
import dev.sello.openapi.ContractCall;
import dev.sello.request.Redactor;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A response with the results of its checks, and the means to hide the secrets that went into it or came out. */
public record CheckedResponse(
        Response response,
        List<CheckResult> checks,
        Redactor redactor,
        List<SentFirst> sentFirst,
        @Nullable ContractCall called,
        int graphQlErrors) {
    CheckedResponse after(List<SentFirst> earlier) {
        return new CheckedResponse(
                response,
                checks,
                redactor,
                Stream.concat(earlier.stream(), sentFirst.stream()).toList(),
                called,
                graphQlErrors);
    }

    boolean passed() {
        return response.cutShort() == null && checksPassed();
    }

    public boolean checksPassed() {
        return checks.stream().allMatch(CheckResult::passed);
    }
}
