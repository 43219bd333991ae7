package dev.sello.transfer.bruno;

import static java.util.stream.Collectors.joining;

import dev.sello.platform.text.Json;
import dev.sello.platform.text.Tree;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Place;
import dev.sello.transfer.batch.Requests;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads a {@code .bru} file into the shape of Bruno's YAML form, so that one importer serves both. */
final class BruFile {
    private static final Pattern OPENING = Pattern.compile("([\\w:-]+)\\s*([{\\[])\\s*(}?)\\s*");
    private static final Pattern PAIR =
            Pattern.compile("\\s*(~?)(?:\"((?:[^\"\\\\]|\\\\.)*)\"|([^:]*?))\\s*:\\s*(.*?)\\s*");
    private static final Pattern ANNOTATION = Pattern.compile("\\s*@([\\w-]+)(\\(.*)?\\s*");
    private static final Pattern FILE = Pattern.compile("@file\\((.*?)\\)\\s*(?:@contentType\\((.*)\\))?");
    private static final Map<String, String> BODY_BLOCKS =
            Map.of("formUrlEncoded", "form-urlencoded", "multipartForm", "multipart-form");

    private static final Pattern TYPED = Pattern.compile("(?s)(.*?)\\s*@contentType\\((.*)\\)");
    private final Map<String, List<String>> blocks = new LinkedHashMap<>();

    /** The one block that may be repeated. */
    private final List<Object> messages = new ArrayList<>();

    private BruFile() {}

    static Tree parse(String text, Place place) {
        BruFile file = new BruFile();
        List<String> lines = text.lines().toList();
        int at = 0;
        while (at < lines.size()) {
            String line = lines.get(at++);
            Matcher opening = OPENING.matcher(line);
            if (opening.matches()) {
                int end = at;
                String closing = opening.group(2).equals("{") ? "}" : "]";
                while (opening.group(3).isEmpty()
                        && end < lines.size()
                        && !lines.get(end).stripTrailing().equals(closing)) {
                    end++;
                }
                if (opening.group(3).isEmpty() && end == lines.size()) {
                    throw new Failure(
                            Kind.FILE,
                            place.at(at, 1),
                            "The block " + opening.group(1) + " is not closed.",
                            "End it with " + closing + " at the start of a line.");
                }
                if (opening.group(1).matches("get|post|put|patch|delete|options|head|trace|connect|http")) {
                    requirePairs(lines, at, end, place);
                }
                file.blocks.put(opening.group(1), lines.subList(at, end));
                if (opening.group(1).equals("body:ws")) {
                    Map<String, String> message = file.values("body:ws");
                    file.messages.add(Json.object(
                            "title",
                            message.get("name"),
                            "message",
                            Json.object("type", message.get("type"), "data", message.get("content"))));
                }
                at = opening.group(3).isEmpty() ? end + 1 : at;
            } else if (!line.isBlank() && !line.startsWith("color:")) {
                throw new Failure(
                        Kind.FILE,
                        place.at(at, 1),
                        "This line is outside any block.",
                        "A block starts like headers {.");
            }
        }
        return new Tree(file.toYamlShape());
    }

    private Object toYamlShape() {
        String verb = Stream.of(
                        "get", "post", "put", "patch", "delete", "options", "head", "trace", "connect", "http", "ws")
                .filter(blocks::containsKey)
                .findFirst()
                .orElse("");
        Map<String, String> call = values(verb);
        List<Map<String, @Nullable Object>> params = new ArrayList<>();
        Stream.of("query", "params:query", "params:path")
                .forEach(block -> rows(block).forEach(row -> {
                    row.put("type", block.replace("params:", ""));
                    params.add(row);
                }));
        Object settings = Json.object(
                "method",
                call.getOrDefault("method", verb),
                "url",
                call.get("url"),
                "message",
                messages,
                "headers",
                rows("headers"),
                "params",
                params,
                "body",
                body(call.getOrDefault("body", "none")),
                "auth",
                auth(call.getOrDefault("auth", values("auth").getOrDefault("mode", "none"))),
                "variables",
                rows("vars:pre-request"),
                "scripts",
                List.of(
                        script("before-request", "script:pre-request"),
                        script("after-response", "script:post-response"),
                        script("tests", "tests")),
                "assertions",
                rows("assert").stream().map(BruFile::assertion).toList(),
                "actions",
                rows("vars:post-response").stream()
                        .map(row -> Json.object(
                                "variable",
                                Json.object("name", row.get("name")),
                                "selector",
                                Json.object("expression", row.get("value")),
                                "disabled",
                                row.get("disabled")))
                        .toList());
        Stream<Map<String, @Nullable Object>> secrets = blocks.getOrDefault("vars:secret", List.of()).stream()
                .flatMap(line -> Arrays.stream(line.split(",")))
                .filter(name -> !name.isBlank())
                .map(name -> Json.object("name", name.strip().replace("~", ""), "secret", true));
        return Json.object(
                "info",
                values("meta"),
                verb.equals("ws") ? "websocket" : "http",
                verb.isEmpty() ? null : settings,
                "request",
                settings,
                "runtime",
                settings,
                "settings",
                values("settings"),
                "docs",
                text("docs"),
                "variables",
                Stream.concat(rows("vars").stream(), secrets).toList());
    }

    private static void requirePairs(List<String> lines, int from, int to, Place place) {
        boolean multiLine = false;
        for (int at = from; at < to; at++) {
            String line = lines.get(at);
            if (line.contains("'''")) {
                multiLine = !multiLine;
            } else if (!multiLine && !line.isBlank() && !PAIR.matcher(line).matches()) {
                throw new Failure(
                        Kind.FILE,
                        place.at(at + 1, 1),
                        "This line is not a name and a value.",
                        "Write it like url: https://example.com.");
            }
        }
    }

    private Object script(String type, String block) {
        return Json.object("type", type, "code", text(block));
    }

    private List<Map<String, @Nullable Object>> oauthParameters(String request) {
        List<Map<String, @Nullable Object>> all = new ArrayList<>();
        for (String placement : List.of("headers", "queryparams", "body")) {
            rows("auth:oauth2:additional_params:" + request + ":" + placement).forEach(row -> {
                row.put("placement", placement);
                all.add(row);
            });
        }
        return all;
    }

    private static Object assertion(Map<String, @Nullable Object> row) {
        return Json.object("expression", row.get("name"), "value", row.get("value"), "disabled", row.get("disabled"));
    }

    private Object auth(String mode) {
        Map<String, String> values = values("auth:" + mode);
        Map<String, @Nullable Object> auth = Json.object(
                "type",
                mode,
                "additionalParameters",
                Json.object(
                        "accessTokenRequest",
                        oauthParameters("access_token_req"),
                        "authorizationRequest",
                        oauthParameters("auth_req")),
                "callbackUrl",
                values.get("callback_url"),
                "flow",
                values.get("grant_type"),
                "accessTokenUrl",
                values.get("access_token_url"),
                "authorizationUrl",
                values.get("authorization_url"),
                "credentials",
                Json.object(
                        "clientId",
                        values.get("client_id"),
                        "clientSecret",
                        values.get("client_secret"),
                        "placement",
                        values.get("credentials_placement")));
        auth.putAll(values);
        return auth;
    }

    private Object body(String mode) {
        String type = BODY_BLOCKS.getOrDefault(mode, mode);
        if (!type.matches("form-urlencoded|multipart-form|file")) {
            return Json.object(
                    "type",
                    type,
                    "data",
                    text("body:" + type),
                    "query",
                    text("body:graphql"),
                    "variables",
                    text("body:graphql:vars"));
        }
        List<Map<String, @Nullable Object>> rows = rows("body:" + type);
        for (Map<String, @Nullable Object> row :
                type.equals("form-urlencoded") ? List.<Map<String, @Nullable Object>>of() : rows) {
            String value = String.valueOf(row.get("value"));
            Matcher file = FILE.matcher(value);
            Matcher typed = TYPED.matcher(value);
            row.put("type", "text");
            if (file.matches()) {
                row.putAll(Json.object(
                        "type",
                        "file",
                        "value",
                        List.of(file.group(1).split("\\|", -1)),
                        "filePath",
                        file.group(1),
                        "contentType",
                        file.group(2)));
            } else if (typed.matches()) {
                row.putAll(Json.object("value", typed.group(1), "contentType", typed.group(2)));
            }
        }
        return Json.object("type", type, "data", rows);
    }

    private String text(String block) {
        return blocks.getOrDefault(block, List.of()).stream()
                .map(line -> line.replaceFirst("^ {2}", ""))
                .collect(joining("\n"));
    }

    private Map<String, String> values(String block) {
        return Requests.values(Requests.rows(new Tree(rows(block)), "name"));
    }

    private List<Map<String, @Nullable Object>> rows(String block) {
        List<Map<String, @Nullable Object>> rows = new ArrayList<>();
        Iterator<String> lines = blocks.getOrDefault(block, List.of()).iterator();
        String dataType = "";
        while (lines.hasNext()) {
            String line = lines.next();
            Matcher pair = PAIR.matcher(line);
            Matcher annotation = ANNOTATION.matcher(line);
            if (annotation.matches()) {
                dataType = annotation.group(1).matches("number|boolean|object") ? annotation.group(1) : dataType;
                if (line.stripTrailing().endsWith("('''")) {
                    multiLine(lines);
                }
            } else if (pair.matches()) {
                rows.add(Json.object(
                        "name",
                        pair.group(2) == null ? pair.group(3) : pair.group(2).replace("\\\"", "\""),
                        "value",
                        pair.group(4).equals("'''") ? multiLine(lines) : pair.group(4),
                        "disabled",
                        !pair.group(1).isEmpty(),
                        "dataType",
                        dataType));
                dataType = "";
            }
        }
        return rows;
    }

    /** What follows the closing quotes, such as a content type, stays at the end. */
    private static String multiLine(Iterator<String> lines) {
        StringJoiner value = new StringJoiner("\n");
        while (lines.hasNext()) {
            String line = lines.next();
            if (line.strip().startsWith("'''")) {
                return value.toString().strip() + line.strip().substring(3);
            }
            value.add(line.replaceFirst("^ {1,4}", ""));
        }
        return value.toString();
    }
}
