package dev.sello.store.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tomlj.MutableTomlArray;
import org.tomlj.MutableTomlTable;
import org.tomlj.TomlArray;
import org.tomlj.TomlTable;
import org.tomlj.TomlValue;

/** A client certificate as typed in Settings. The key is empty if the certificate's file holds it. */
public record CertificateRule(String host, String certificate, String key) {
    static Optional<List<CertificateRule>> decode(TomlValue value) {
        if (!(value.get() instanceof TomlArray array)) {
            return Optional.empty();
        }
        List<CertificateRule> rules = new ArrayList<>();
        for (int i = 0; i < array.size(); i++) {
            if (!(array.get(i) instanceof TomlTable table
                    && table.get("host") instanceof String host
                    && table.get("certificate") instanceof String file)) {
                return Optional.empty();
            }
            rules.add(new CertificateRule(host, file, table.get("key") instanceof String key ? key : ""));
        }
        return Optional.of(List.copyOf(rules));
    }

    static MutableTomlArray encode(List<CertificateRule> rules) {
        MutableTomlArray array = MutableTomlArray.createInline();
        rules.forEach(rule -> array.add(MutableTomlTable.createInline()
                .set("host", rule.host)
                .set("certificate", rule.certificate)
                .set("key", rule.key)));
        return array;
    }
}
