package dev.lotka.host.yaml;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** YAML as the user wrote it: every scalar is text, and every node knows its place. */
public sealed interface Node {
  Position position();

  /**
   * Text. Its type is decided by where it stands, so {@code no} and {@code 010} are what they look
   * like.
   */
  record Scalar(String text, boolean quoted, Position position) implements Node {
    public boolean isEmpty() {
      return !quoted && text.isEmpty();
    }

    /**
     * The place of a character of the text, or of the scalar where the source spells it otherwise.
     */
    public Position positionOf(int offset) {
      String source = position.source().text();
      String line = position.source().line(position.line());
      int lineStart =
          source
              .lines()
              .limit(position.line() - 1L)
              .mapToInt(earlier -> earlier.length() + 1)
              .sum();
      int at =
          lineStart
              + line.offsetByCodePoints(
                  0, Math.min(position.column() - 1, line.codePointCount(0, line.length())));
      boolean block = source.startsWith("|", at) || source.startsWith(">", at);
      at = block ? lineStart + line.length() : quoted ? at + 1 : at;
      // Folding changes only the white space, so the other characters can be counted off.
      for (int i = 0; i <= offset && i < text.length(); i++) {
        if (!Character.isWhitespace(text.charAt(i))) {
          while (at < source.length() && Character.isWhitespace(source.charAt(at))) {
            at++;
          }
          if (at >= source.length() || source.charAt(at) != text.charAt(i)) {
            return position;
          }
          at += i < offset ? 1 : 0;
        }
      }
      return position.source().at(Math.min(at, source.length()));
    }
  }

  /** A list. */
  record Sequence(List<Node> items, Position position) implements Node {}

  /** A key with its value. */
  record Entry(Scalar key, Node value) {
    public String name() {
      return key.text();
    }
  }

  /** Keys with values, in their order. */
  record Mapping(Map<String, Entry> byName, Position position) implements Node {
    public static Mapping empty(Position position) {
      return new Mapping(Map.of(), position);
    }

    public Collection<Entry> entries() {
      return byName.values();
    }

    public Set<String> keys() {
      return byName.keySet();
    }

    public Optional<Node> get(String key) {
      return Optional.ofNullable(byName.get(key)).map(Entry::value);
    }

    /** The mapping under a key; empty if there is none. */
    public Mapping section(String key) {
      return get(key).map(node -> node.mapping(key)).orElse(empty(position));
    }

    public Mapping with(Entry entry) {
      Map<String, Entry> changed = new LinkedHashMap<>(byName);
      changed.put(entry.name(), entry);
      return new Mapping(changed, position);
    }

    public Mapping with(String key, Node value) {
      Entry old = byName.get(key);
      return with(
          new Entry(old == null ? new Scalar(key, false, value.position()) : old.key(), value));
    }

    public Mapping withAll(Mapping other) {
      Map<String, Entry> changed = new LinkedHashMap<>(byName);
      changed.putAll(other.byName());
      return new Mapping(changed, position);
    }

    public Mapping without(Collection<String> keys) {
      Map<String, Entry> changed = new LinkedHashMap<>(byName);
      keys.forEach(changed::remove);
      return new Mapping(changed, position);
    }
  }

  /** This node as a mapping; a key with nothing after it has an empty one. */
  default Mapping mapping(String what) {
    if (this instanceof Mapping mapping) {
      return mapping;
    }
    if (this instanceof Scalar scalar && scalar.isEmpty()) {
      return Mapping.empty(position());
    }
    boolean equation =
        this instanceof Scalar scalar
            && (scalar.text().contains("=") || scalar.text().contains(":"));
    throw new Mistake(
        this,
        what
            + " must be a map, such as {name: value}"
            + (equation ? "; put a colon and a space after each name" : ""));
  }

  default List<Node> list(String what) {
    if (this instanceof Sequence sequence) {
      return sequence.items();
    }
    throw new Mistake(this, what + " must be a list, such as [1, 2]");
  }

  default Scalar scalar(String what) {
    if (!(this instanceof Scalar scalar)) {
      throw new Mistake(
          this,
          what + " must be a single value, not a " + (this instanceof Sequence ? "list" : "map"));
    } else if (scalar.isEmpty()) {
      throw new Mistake(this, what + " has no value");
    }
    return scalar;
  }

  /** Every scalar in and under this node, but for the keys. */
  default Stream<Scalar> scalars() {
    if (this instanceof Mapping mapping) {
      return mapping.entries().stream().flatMap(entry -> entry.value().scalars());
    }
    return this instanceof Sequence sequence
        ? sequence.items().stream().flatMap(Node::scalars)
        : Stream.of((Scalar) this);
  }
}
