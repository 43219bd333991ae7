package dev.sello.send;

import dev.sello.openapi.Contract;
import dev.sello.openapi.ContractCall;
import dev.sello.openapi.Contracts;
import dev.sello.request.RequestOption;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Finds the OpenAPI document that the response is held against, before anything is sent. */
final class ContractStep {
    private final Contracts contracts;

    ContractStep(Contracts contracts) {
        this.contracts = contracts;
    }

    Optional<Contract> run(Call call) {
        return call.request()
                .options()
                .get(RequestOption.OPENAPI)
                .map(path -> contracts.load(
                        path, call.source().uploadFolder(call.context().inheritance())));
    }

    static @Nullable ContractCall operationOf(Signed signed, Optional<Contract> contract) {
        return contract.map(found -> found.match(signed.request())).orElse(null);
    }
}
