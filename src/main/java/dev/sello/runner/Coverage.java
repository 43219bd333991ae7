package dev.sello.runner;

import dev.sello.content.Units;
import dev.sello.openapi.Contract;
import dev.sello.openapi.ContractCall;
import dev.sello.openapi.Operation;
import dev.sello.problem.Place;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which operations of one OpenAPI document answered in a run and which did not, each in the document's order. */
public record Coverage(String file, String name, List<Operation> called, List<Operation> notCalled) {
    /** One for each document that a request was held against. Requests that were sent first count too. */
    public static List<Coverage> of(List<RunResult> results) {
        Map<Place, List<ContractCall>> byDocument = results.stream()
                .flatMap(result -> Stream.concat(
                        result.sentFirst().stream().flatMap(first -> Stream.ofNullable(first.called())),
                        Stream.ofNullable(result.called())))
                .collect(Collectors.groupingBy(
                        call -> call.contract().document().place(), LinkedHashMap::new, Collectors.toList()));
        return byDocument.values().stream().map(Coverage::ofCalls).toList();
    }

    private static Coverage ofCalls(List<ContractCall> calls) {
        Contract contract = calls.get(calls.size() - 1).contract();
        Set<String> labels = calls.stream()
                .flatMap(call -> Stream.ofNullable(call.operation()))
                .map(Operation::label)
                .collect(Collectors.toSet());
        List<Operation> all = contract.document().operations();
        return new Coverage(
                contract.document().place().file(),
                contract.name(),
                all.stream()
                        .filter(operation -> labels.contains(operation.label()))
                        .toList(),
                all.stream()
                        .filter(operation -> !labels.contains(operation.label()))
                        .toList());
    }

    public int total() {
        return called.size() + notCalled.size();
    }

    public String describe() {
        return name + ": " + called.size() + " of " + Units.count(total(), "operation") + " called";
    }
}
