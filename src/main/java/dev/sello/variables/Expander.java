package dev.sello.variables;

import dev.sello.problem.ExpansionLimits;
import dev.sello.problem.Failure;
import dev.sello.problem.Kind;
import dev.sello.problem.Problem;
import dev.sello.request.Field;
import dev.sello.request.Placeholder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Expands the texts of one send. It reads each variable once, and knows a text's size before building it. */
final class Expander {
    private final Scope scope;
    private final Map<String, Optional<Node>> nodes = new HashMap<>();
    private final Set<String> missing = new LinkedHashSet<>();
    private final Map<String, String> secrets = new HashMap<>();
    private long total;

    /** Plain text, or a variable with its parts. */
    private record Node(String name, String text, List<Node> parts, boolean secret, long length, int depth) {
        static Node text(String text) {
            return new Node("", text, List.of(), false, text.length(), 0);
        }
    }

    Expander(Scope scope) {
        this.scope = scope;
    }

    Set<String> missing() {
        return missing;
    }

    /** The secret values used so far, each with what stands for it. */
    Map<String, String> secrets() {
        return secrets;
    }

    Expanded expand(String template, Context context) {
        List<Node> parts = parts(template, new ArrayList<>());
        List<Node> variables =
                parts.stream().filter(part -> !part.name().isEmpty()).toList();
        // Also summed over the request, or many rows could each hold the most that one text may.
        total += variables.stream().mapToLong(Node::length).sum();
        if (!variables.isEmpty()
                && Math.max(total, parts.stream().mapToLong(Node::length).sum()) > ExpansionLimits.MAX_LENGTH) {
            throw new Failure(ExpansionLimits.tooLong(Collections.max(variables, Comparator.comparingLong(Node::length))
                    .name()));
        }
        Output output = new Output(context);
        parts.forEach(part -> output.write(part, false, false));
        return new Expanded(output.text.toString(), output.ranges);
    }

    private List<Node> parts(String template, List<String> chain) {
        List<Node> parts = new ArrayList<>();
        int done = 0;
        for (Placeholder placeholder : Placeholder.in(template)) {
            parts.add(Node.text(template.substring(done, placeholder.start())));
            Supplier<String> builtIn = builtIn(placeholder.name());
            if (placeholder.escaped()) {
                parts.add(Node.text("{{" + template.substring(placeholder.start() + 3, placeholder.end())));
            } else if (builtIn != null) {
                parts.add(variableOf(placeholder.name(), List.of(Node.text(builtIn.get())), false));
            } else {
                variable(placeholder.name(), chain).ifPresent(parts::add);
            }
            done = placeholder.end();
        }
        parts.add(Node.text(template.substring(done)));
        return parts;
    }

    /** A row that is named like a made-up value wins over it. */
    private @Nullable Supplier<String> builtIn(String name) {
        Supplier<String> basic = Scopes.BUILT_IN.get(name);
        if (basic != null
                || !name.startsWith("$")
                || scope.find(name).filter(Variable::template).isPresent()) {
            return basic;
        }
        return MadeUp.find(name).orElse(null);
    }

    private Optional<Node> variable(String name, List<String> chain) {
        if (chain.contains(name)) {
            String cycle = String.join(" -> ", chain.subList(chain.indexOf(name), chain.size())) + " -> " + name;
            throw new Failure(new Problem(
                            Kind.VARIABLE,
                            "Variables refer to each other in a cycle: " + cycle + ".",
                            "Give one of them a plain value.")
                    .about(name));
        }
        Optional<Node> node = nodes.get(name);
        if (node == null && chain.size() < ExpansionLimits.MAX_DEPTH) {
            chain.add(name);
            node = scope.find(name).map(found -> {
                String value = found.value().get();
                return variableOf(
                        name, found.template() ? parts(value, chain) : List.of(Node.text(value)), found.secret());
            });
            chain.remove(chain.size() - 1);
            nodes.put(name, node);
        }
        if (node == null || chain.size() + node.map(Node::depth).orElse(0) > ExpansionLimits.MAX_DEPTH) {
            throw new Failure(ExpansionLimits.tooDeep(chain.isEmpty() ? name : chain.get(0)));
        }
        if (node.isEmpty()) {
            missing.add(name);
        }
        return node;
    }

    private static Node variableOf(String name, List<Node> parts, boolean secret) {
        long length = parts.stream().mapToLong(Node::length).sum();
        if (length > ExpansionLimits.MAX_LENGTH) {
            throw new Failure(ExpansionLimits.tooLong(name));
        }
        List<Node> filled = parts.stream().filter(part -> part.length() > 0).toList();
        return new Node(
                name,
                "",
                filled,
                secret,
                length,
                1 + parts.stream().mapToInt(Node::depth).max().orElse(0));
    }

    /** One text under construction. */
    private final class Output {
        private final Context context;
        private final StringBuilder text = new StringBuilder();
        private final List<Expanded.Secret> ranges = new ArrayList<>();
        private final Set<String> noted = new HashSet<>();

        Output(Context context) {
            this.context = context;
        }

        void write(Node node, boolean escaping, boolean insideSecret) {
            if (node.name().isEmpty()) {
                String piece = escaping ? context.escape(node.text()) : node.text();
                text.append(piece);
                context.follow(piece);
                return;
            }
            int start = text.length();
            boolean escapesParts = escaping || context.escapes();
            for (Node part : node.parts()) {
                write(part, escapesParts, insideSecret || node.secret());
            }
            if (node.secret() && noted.add(node.name())) {
                secrets.putIfAbsent(plain(node, new StringBuilder()).toString(), Placeholder.of(node.name()));
            }
            if (node.secret() && !insideSecret) {
                hide(start, node.name());
            }
        }

        private void hide(int start, String name) {
            int last = ranges.size() - 1;
            String label = Placeholder.of(name);
            // Past this count the placeholders are unreadable anyway, and their list would outgrow the text.
            if (last >= 100_000) {
                ranges.set(last, new Expanded.Secret(ranges.get(last).start(), text.length(), Field.MASK));
            } else {
                ranges.add(new Expanded.Secret(start, text.length(), label));
            }
        }

        private StringBuilder plain(Node node, StringBuilder out) {
            node.parts().forEach(part -> plain(part, out));
            return out.append(node.text());
        }
    }
}
