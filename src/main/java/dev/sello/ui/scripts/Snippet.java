package dev.sello.ui.scripts;

import dev.sello.request.Scripts;
import java.util.List;

/** A few lines to start a script from. */
record Snippet(String title, String code) {
    static List<Snippet> of(Scripts.Api api, Scripts.Phase phase) {
        return phase == Scripts.Phase.BEFORE ? before(api) : after(api);
    }

    private static List<Snippet> before(Scripts.Api api) {
        return switch (api) {
            case POSTMAN ->
                List.of(
                        new Snippet("Set a variable", "pm.variables.set(\"stamp\", Date.now());"),
                        new Snippet("Add a header", "pm.request.headers.upsert({ key: \"X-Trace\", value: \"1\" });"),
                        new Snippet("Print a variable", "console.log(pm.variables.get(\"stamp\"));"));
            case BRUNO ->
                List.of(
                        new Snippet("Set a variable", "bru.setVar(\"stamp\", Date.now());"),
                        new Snippet("Add a header", "req.setHeader(\"X-Trace\", \"1\");"),
                        new Snippet("Print a variable", "console.log(bru.getVar(\"stamp\"));"));
            case JETBRAINS ->
                List.of(
                        new Snippet("Set a variable", "request.variables.set(\"stamp\", String(Date.now()));"),
                        new Snippet("Print a variable", "client.log(request.variables.get(\"stamp\"));"));
        };
    }

    private static List<Snippet> after(Scripts.Api api) {
        return switch (api) {
            case POSTMAN ->
                List.of(
                        new Snippet(
                                "Test the status",
                                "pm.test(\"status is 200\", () => {\n  pm.response.to.have.status(200);\n});"),
                        new Snippet(
                                "Test a JSON value",
                                "pm.test(\"has an id\", () => {\n  pm.expect(pm.response.json()).to.have.property(\"id\");\n});"),
                        new Snippet("Keep a value for later", "pm.environment.set(\"ID\", pm.response.json().id);"));
            case BRUNO ->
                List.of(
                        new Snippet(
                                "Test the status",
                                "test(\"status is 200\", () => {\n  expect(res.status).to.equal(200);\n});"),
                        new Snippet(
                                "Test a JSON value",
                                "test(\"has an id\", () => {\n  expect(res.body).to.have.property(\"id\");\n});"),
                        new Snippet("Keep a value for later", "bru.setVar(\"ID\", res.body.id);"));
            case JETBRAINS ->
                List.of(
                        new Snippet(
                                "Test the status",
                                "client.test(\"status is 200\", () => {\n  client.assert(response.status === 200, \"another status\");\n});"),
                        new Snippet(
                                "Test a JSON value",
                                "client.test(\"has an id\", () => {\n  client.assert(\"id\" in response.body, \"no id\");\n});"),
                        new Snippet("Keep a value for later", "client.global.set(\"ID\", response.body.id);"));
        };
    }
}
