package dev.sello.send;

import dev.sello.checks.CheckSyntax;
import dev.sello.graphql.GraphQlFaults;
import dev.sello.problem.Failure;
import dev.sello.request.Body;
import dev.sello.request.Resolved;
import dev.sello.send.context.RequestContext;

/** Fills in the variables, and refuses a check that could never be evaluated. */
final class ResolveStep {
    private ResolveStep() {}

    static Resolved run(Call call) {
        RequestContext context = call.context();
        Resolved resolved = context.resolve(call.request(), context.scopeFor(call.request()));
        CheckSyntax.validate(
                resolved.wire().checks(), call.request().checks(), call.source().schemaFiles(context.inheritance()));
        if (resolved.wire().body() instanceof Body.GraphQl graphQl) {
            GraphQlFaults.in(graphQl).ifPresent(fault -> {
                throw new Failure(fault.mapText(resolved.redactor()::redactKnown));
            });
        }
        return resolved;
    }
}
