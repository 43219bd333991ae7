package dev.sello.send;

/** Adds what the request takes from its folders' settings. */
final class InheritStep {
    private InheritStep() {}

    static Call run(Call call) {
        return call.with(
                call.context().inheritance().apply(call.request(), call.source().file()));
    }
}
