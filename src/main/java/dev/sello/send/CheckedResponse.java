package dev.sello.send;

import dev.sello.checks.CheckResult;
import dev.sello.http.Response;
import dev.sello.request.Redactor;
import java.util.List;

/** A response with the results of its checks, and the means to hide the secrets that went into it or came out. */
public record CheckedResponse(Response response, List<CheckResult> checks, Redactor redactor) {
    public boolean checksPassed() {
        return checks.stream().allMatch(CheckResult::passed);
    }
}
