package dev.sello.http.address;

import com.ibm.icu.text.IDNA;
import java.util.Set;

/** Host names beyond ASCII, by UTS 46 as in browsers. Java's own conversion is older, and turns ß into another host's ss. */
final class InternationalName {
    private InternationalName() {}

    /** Empty if the name is not valid. */
    static String toAscii(String name) {
        IDNA.Info info = new IDNA.Info();
        StringBuilder ascii = IDNA.getUTS46Instance(
                        IDNA.NONTRANSITIONAL_TO_ASCII | IDNA.CHECK_BIDI | IDNA.CHECK_CONTEXTJ)
                .nameToASCII(name, new StringBuilder(), info);
        return Set.of(IDNA.Error.LEADING_HYPHEN, IDNA.Error.TRAILING_HYPHEN, IDNA.Error.HYPHEN_3_4)
                        .containsAll(info.getErrors())
                ? ascii.toString()
                : "";
    }
}
