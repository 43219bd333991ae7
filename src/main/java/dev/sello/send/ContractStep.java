package dev.sello.send;

import dev.sello.openapi.Contract;
import dev.sello.openapi.Contracts;
import dev.sello.request.RequestOption;
import java.util.Optional;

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
}
