package dev.sello.variables;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class MadeUpNamesTest {
    @Test
    void aDollarOffersEveryMadeUpValueAndNothingElseDoes() {
        assertThat(Scopes.namesToComplete(Scopes.builtIn(), "$"))
                .contains("$uuid", "$guid", "$randomFirstName", "$datetime")
                .doesNotHaveDuplicates()
                .allMatch(name ->
                        Scopes.BUILT_IN.containsKey(name) || MadeUp.find(name).isPresent());
        assertThat(Scopes.namesToComplete(Scopes.builtIn(), "name")).doesNotContain("$randomFirstName");
    }
}
