package dev.sello.cartero;

import static java.util.Objects.requireNonNullElse;

import dev.sello.request.Auth;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlTable;

/** The {@code [oauth2]} table. It stands apart from {@code [authorization]}, where Cartero would reject its type. */
final class OAuthCodec {
    static final String TABLE = "oauth2";

    private static final String CODE = "authorization-code";
    private static final String CLIENT = "client-credentials";
    private static final List<String> KEYS = List.of(
            "grant",
            "token-url",
            "authorization-url",
            "client-id",
            "client-secret",
            "scope",
            "secret-in-body",
            "redirect-port");

    private OAuthCodec() {}

    static Optional<Auth> read(TomlTable root, Findings findings) {
        return findings.table(root, TABLE).filter(table -> !table.isEmpty()).map(table -> {
            findings.allowOnly(table, "[oauth2]", KEYS);
            UnaryOperator<String> text = key -> findings.text(table, key).orElse("");
            String grant = text.apply("grant").toLowerCase(Locale.ROOT).replace('_', '-');
            if (!grant.equals(CODE) && !grant.equals(CLIENT)) {
                findings.error(
                        requireNonNullElse(Findings.entry(table, "grant"), Findings.entry(root, TABLE)),
                        "The OAuth 2 grant is missing or unknown.",
                        "Use " + CLIENT + " or " + CODE + ".");
            }
            return new Auth.OAuth2(
                    grant.equals(CODE),
                    text.apply("token-url"),
                    text.apply("authorization-url"),
                    text.apply("client-id"),
                    text.apply("client-secret"),
                    text.apply("scope"),
                    findings.flag(table, "secret-in-body", false),
                    text.apply("redirect-port"));
        });
    }

    static void write(MutableTomlTable root, Auth.OAuth2 auth) {
        MutableTomlTable table = root.getOrCreateTable(TABLE);
        List<String> values = List.of(
                auth.interactive() ? CODE : CLIENT,
                auth.tokenUrl(),
                auth.authorizationUrl(),
                auth.clientId(),
                auth.clientSecret(),
                auth.scope(),
                auth.secretInBody() ? "true" : "",
                auth.redirectPort());
        for (int i = 0; i < KEYS.size(); i++) {
            if (values.get(i).isEmpty()) {
                table.remove(KEYS.get(i));
            } else if (KEYS.get(i).equals("secret-in-body")) {
                table.set(KEYS.get(i), true);
            } else {
                TomlStrings.set(table, KEYS.get(i), values.get(i));
            }
        }
    }
}
