package dev.sello.transfer.importer;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sello.transfer.batch.Batch;
import org.junit.jupiter.api.Test;

class MadeUpNamesTest {
    @Test
    void namesThatSelloKnowsAreKeptAndOthersBecomeVariables() {
        assertThat(new Batch().translate("{{$guid}} {{ $randomInt 1 9 }} {{$randomEmail}} {{$aadToken}}", "r"))
                .isEqualTo("{{$guid}} {{$randomInt 1 9}} {{$randomEmail}} {{aadToken}}");
    }
}
