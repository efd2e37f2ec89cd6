package dev.lotka.host.yaml;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes nodes as YAML that {@link YamlReader} reads back to the same texts. */
public final class YamlWriter {
  private static final int LINE = 100;
  private static final Pattern PLAIN =
      Pattern.compile("(?:[\\p{L}\\d_.(]|-[\\p{L}\\d.(])[\\p{L}\\d_.()+*/^<>=' -]*+(?<! )");

  private YamlWriter() {}

  public static String write(Node.Mapping root) {
    StringBuilder out = new StringBuilder();
    block(root, "", out);
    return out.toString();
  }

  private static void block(Node.Mapping mapping, String indent, StringBuilder out) {
    for (Node.Entry entry : mapping.entries()) {
      String line = indent + flow(entry.key()) + ": " + flow(entry.value());
      if (entry.value() instanceof Node.Mapping inner
          && !inner.keys().isEmpty()
          && (indent.isEmpty() || line.length() > LINE)) {
        out.append(indent).append(flow(entry.key())).append(":\n");
        block(inner, indent + "  ", out);
      } else {
        out.append(line).append('\n');
      }
    }
  }

  private static String flow(Node node) {
    if (node instanceof Node.Mapping mapping) {
      return mapping.entries().stream()
          .map(entry -> flow(entry.key()) + ": " + flow(entry.value()))
          .collect(Collectors.joining(", ", "{", "}"));
    } else if (node instanceof Node.Sequence sequence) {
      return sequence.items().stream()
          .map(YamlWriter::flow)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    Node.Scalar scalar = (Node.Scalar) node;
    return scalar.isEmpty() || PLAIN.matcher(scalar.text()).matches()
        ? scalar.text()
        : quoted(scalar.text());
  }

  /** Any text as a scalar in quotes. */
  public static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.codePoints()
        .forEach(
            c -> {
              if (c == '"' || c == '\\') {
                out.append('\\').appendCodePoint(c);
              } else if (Character.isISOControl(c)
                  || c == 0x2028
                  || c == 0x2029
                  || (c >= 0xD800 && c <= 0xDFFF)
                  || c == 0xFFFE
                  || c == 0xFFFF) {
                out.append(String.format(Locale.ROOT, "\\u%04x", c));
              } else {
                out.appendCodePoint(c);
              }
            });
    return out.append('"').toString();
  }
}
