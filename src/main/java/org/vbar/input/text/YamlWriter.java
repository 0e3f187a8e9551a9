package org.vbar.input.text;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes a tree as people write scenarios: on one line what fits there, the rest indented. */
record YamlWriter(Function<Node.Scalar, String> spelling) {
    private static final int WIDTH = 118;
    private static final Pattern NEEDS_NO_QUOTES =
            Pattern.compile("(?!(?i:null)$)(?!.*(: |[: ]$))[-+.]?[\\p{L}\\d/][\\p{L}\\d /._+%:()^°²-]*");

    String write(Node.Mapping root) {
        StringBuilder out = new StringBuilder();
        block(root, "", "", out);
        return out.toString();
    }

    /** The first line starts with {@code lead}, which may hold a list's dash; the others with {@code indent}. */
    private void block(Node node, String lead, String indent, StringBuilder out) {
        String start = lead;
        if (node instanceof Node.Mapping map) {
            for (var entry : map.entries().entrySet()) {
                String head = start + text(entry.getKey()) + ":";
                // The top level's maps and lists always open out.
                if (fits(entry.getValue(), indent.isEmpty() ? 0 : WIDTH - head.length())) {
                    out.append(head).append(' ').append(flow(entry.getValue())).append('\n');
                } else {
                    block(
                            entry.getValue(),
                            indent + "  ",
                            indent + "  ",
                            out.append(head).append('\n'));
                }
                start = indent;
            }
        } else if (node instanceof Node.Sequence list) {
            for (Node item : list.items()) {
                if (fits(item, WIDTH - start.length())) {
                    out.append(start).append("- ").append(flow(item)).append('\n');
                } else {
                    block(item, start + "- ", indent + "  ", out);
                }
                start = indent;
            }
        }
    }

    private boolean fits(Node node, int room) {
        int length = flow(node).length();
        boolean divisible = (node instanceof Node.Mapping || node instanceof Node.Sequence) && length > 2;
        return !divisible || length <= room;
    }

    private String flow(Node node) {
        if (node instanceof Node.Mapping map) {
            return map.entries().entrySet().stream()
                    .map(entry -> text(entry.getKey()) + ": " + flow(entry.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        if (node instanceof Node.Sequence list) {
            return list.items().stream().map(this::flow).collect(Collectors.joining(", ", "[", "]"));
        }
        return node instanceof Node.Scalar scalar ? text(spelling.apply(scalar)) : "null";
    }

    private static String text(String text) {
        return NEEDS_NO_QUOTES.matcher(text).matches()
                ? text
                : '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }
}
