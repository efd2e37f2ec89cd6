package dev.lotka.host.yaml;

import com.fasterxml.jackson.core.JsonToken;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;
import org.yaml.snakeyaml.error.YAMLException;
import org.yaml.snakeyaml.events.AliasEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Reads one YAML document into {@link Node}s, with its anchors, aliases and merges. */
public final class YamlReader {
  /** A pipeline needs six levels. */
  public static final int DEPTH_LIMIT = 50;

  /** Counted with the aliases written out, which a few lines can make astronomical. */
  public static final int NODE_LIMIT = 2_000_000;

  private static final Pattern UNPRINTABLE =
      Pattern.compile("[\\p{Cc}\\uFFFE\\uFFFF&&[^\\t\\n\\r\\u0085]]");

  /** In an indentation, or after the colon of a key. */
  private static final Pattern NO_BREAK =
      Pattern.compile("(?m)(?:^ *+|(?:^ *+|[{,] ?)[\\w']++:)[\\u00A0\\u202F]");

  private record Anchored(Node node, long size) {}

  private final Source source;
  private final Events events;
  private final Mistakes mistakes;
  private final Map<String, Anchored> anchors = new HashMap<>();
  private long nodes;

  private YamlReader(Source source, Events events, Mistakes mistakes) {
    this.source = source;
    this.events = events;
    this.mistakes = mistakes;
  }

  /**
   * Reads the source, and notes the mistakes after which it can go on.
   *
   * @throws Mistake where it cannot
   */
  public static Node read(Source source, Mistakes mistakes) {
    Matcher control = UNPRINTABLE.matcher(source.text());
    if (control.find()) {
      throw new Mistake(
          source.at(control.start()), "a control character stands here; is this a text file?");
    }
    Matcher hidden = NO_BREAK.matcher(source.text());
    if (hidden.find()) {
      throw new Mistake(
          source.at(hidden.end() - 1),
          "a no-break space stands here, which YAML does not take for a space; type a plain one");
    }
    try (Events events = Events.of(source.text())) {
      return new YamlReader(source, events, mistakes).document();
    } catch (IOException | YAMLException e) {
      throw new Mistake(source.start(), "this is not valid YAML: " + e.getMessage());
    }
  }

  private Node document() {
    if (next() == null) {
      return new Node.Scalar("", false, source.start());
    }
    Node root = node(0);
    if (next() != null
        && !(node(0) instanceof Node.Scalar rest && rest.isEmpty() && next() == null)) {
      throw new Mistake(
          secondDocument(root),
          "a second document begins here; a file holds one, so remove the '---'");
    }
    return root;
  }

  private Position secondDocument(Node first) {
    List<String> lines = source.text().lines().toList();
    return IntStream.range(first.position().line(), lines.size())
        .filter(i -> lines.get(i).startsWith("---"))
        .mapToObj(i -> new Position(source, i + 1, 1))
        .findFirst()
        .orElse(here());
  }

  private @Nullable JsonToken next() {
    try {
      return events.nextToken();
    } catch (IOException e) {
      if (e.getCause() instanceof MarkedYAMLException marked) {
        throw explain(marked);
      }
      throw new Mistake(
          events.event() == null ? source.start() : here(),
          "this is not valid YAML here; a key must be plain text");
    }
  }

  private Mistake explain(MarkedYAMLException e) {
    String problem = String.valueOf(e.getProblem());
    String context = String.valueOf(e.getContext());
    Position at = position(e.getProblemMark());
    if (problem.contains("TAB") || source.line(at.line()).matches(" *\t.*")) {
      return new Mistake(at, "a tab stands here; YAML is indented with spaces");
    } else if (problem.contains("could not find expected ':'")) {
      return new Mistake(
          position(e.getContextMark()), "expected 'name: value', with a colon and a space");
    } else if (context.contains("quoted scalar") && problem.contains("end of stream")) {
      return new Mistake(position(e.getContextMark()), "this quote is never closed");
    } else if (context.contains("flow")
        && e.getContextMark() != null
        && e.getContextMark().getLine() + 1 < at.line()) {
      return new Mistake(
          position(e.getContextMark()),
          "this bracket is not closed, or a comma is missing before line " + at.line());
    } else if (problem.contains("mapping values are not allowed")) {
      return new Mistake(
          at,
          "unexpected colon; check this line's indentation, and put text that holds a colon in"
              + " quotes");
    } else if (problem.contains("expected <block end>")) {
      return new Mistake(
          at, "this does not line up with the lines above; check the indentation and the brackets");
    }
    return new Mistake(
        at,
        "this is not valid YAML: "
            + problem
            + (context.contains("flow") ? "; is a comma missing?" : ""));
  }

  private Node node(int depth) {
    Position at = here();
    if (depth > DEPTH_LIMIT) {
      throw new Mistake(at, "the file nests deeper than the limit of " + DEPTH_LIMIT + " levels");
    }
    if (events.event() instanceof AliasEvent alias) {
      Anchored anchored = anchors.get(alias.getAnchor());
      if (anchored == null) {
        throw new Mistake(at, Spelling.unknown("anchor", alias.getAnchor(), anchors.keySet()));
      }
      count(anchored.size(), at);
      return anchored.node();
    }
    long before = nodes;
    count(1, at);
    String anchor = ((NodeEvent) events.event()).getAnchor();
    Node node =
        switch (events.currentToken()) {
          case START_OBJECT -> mapping(at, depth);
          case START_ARRAY -> sequence(at, depth);
          default -> scalar();
        };
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, nodes - before));
    }
    return node;
  }

  private void count(long more, Position at) {
    nodes += more;
    if (nodes > NODE_LIMIT) {
      throw new Mistake(
          at,
          "with its aliases written out, the file passes the limit of "
              + Digits.count(NODE_LIMIT, "value"));
    }
  }

  private Node.Scalar scalar() {
    ScalarEvent event = (ScalarEvent) events.event();
    return new Node.Scalar(event.getValue(), !event.isPlain(), here());
  }

  private Node sequence(Position at, int depth) {
    List<Node> items = new ArrayList<>();
    while (next() != JsonToken.END_ARRAY) {
      items.add(node(depth + 1));
    }
    return new Node.Sequence(items, at);
  }

  private Node mapping(Position at, int depth) {
    Map<String, Node.Entry> own = new LinkedHashMap<>();
    Map<String, Node.Entry> merged = new LinkedHashMap<>();
    while (next() != JsonToken.END_OBJECT) {
      Node.Scalar key = scalar();
      next();
      Node value = node(depth + 1);
      if (key.text().equals("<<")) {
        for (Node base : value instanceof Node.Sequence list ? list.items() : List.of(value)) {
          base.mapping("what '<<' merges").byName().forEach(merged::putIfAbsent);
        }
      } else if (!splitAtComma(key, value)) {
        Node.Entry first = own.putIfAbsent(key.text(), new Node.Entry(key, value));
        if (first != null) {
          mistakes.add(
              key,
              "'"
                  + key.text()
                  + "' is given twice; the first is on line "
                  + first.key().position().line());
        }
      }
    }
    merged.putAll(own);
    return new Node.Mapping(merged, at);
  }

  /** Inside braces a comma ends the value, and what follows it becomes a key without one. */
  private boolean splitAtComma(Node.Scalar key, Node value) {
    if (key.quoted() || !(value instanceof Node.Scalar scalar && scalar.isEmpty())) {
      return false;
    }
    String text = key.text();
    if (text.matches("\\d+([eE][-+]?\\d+)?")) {
      mistakes.add(
          key,
          "a decimal comma? Inside braces a comma separates entries; write decimals with a point");
    } else if (text.matches("[^:=]+[:=].+") && !text.contains("(")) {
      mistakes.add(key, "write 'name: value', with a colon and a space");
    } else if (!ExpressionParser.isName(text)) {
      throw new Mistake(
          key, "inside braces a comma ends the value; put a value that holds a comma in quotes");
    } else {
      return false;
    }
    return true;
  }

  private Position here() {
    return position(events.event().getStartMark());
  }

  private Position position(Mark mark) {
    return new Position(source, mark.getLine() + 1, mark.getColumn() + 1);
  }
}
