package dev.sello.transfer.bruno;

import dev.sello.request.Field;

/** Made-up values that have the same name in Bruno and another form. */
final class MadeUpValues {
    private MadeUpValues() {}

    /** Bruno's time has milliseconds. */
    static String translate(String text) {
        return text.replace("{{$isoTimestamp}}", "{{$datetime iso8601}}");
    }

    static Field translate(Field row) {
        return row.withValue(translate(row.value()));
    }
}
