package dev.lotka.api.model;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.plugin.Refusal;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** Orders definitions that refer to each other. */
public final class Definitions {
  private Definitions() {}

  /**
   * The names, each after those that it uses.
   *
   * @throws Refusal naming a circle of definitions
   */
  public static List<String> order(
      Collection<String> names, Function<String, Collection<String>> uses) {
    Set<String> known = new HashSet<>(names);
    Set<String> done = new LinkedHashSet<>();
    Set<String> open = new LinkedHashSet<>();
    Deque<String> pending = new ArrayDeque<>(names);
    while (!pending.isEmpty()) {
      String name = pending.getFirst();
      if (done.contains(name) || !open.add(name)) {
        open.remove(name);
        done.add(pending.removeFirst());
        continue;
      }
      for (String used : uses.apply(name)) {
        if (open.contains(used)) {
          List<String> circle = open.stream().dropWhile(other -> !other.equals(used)).toList();
          throw new Refusal(
              used,
              "'"
                  + used
                  + "' depends on itself, in a circle: "
                  + String.join(" → ", circle)
                  + " → "
                  + used);
        } else if (known.contains(used)) {
          pending.addFirst(used);
        }
      }
    }
    return List.copyOf(done);
  }

  /** The definitions, each after those that it uses. */
  public static Map<String, Expr> ordered(Map<String, Expr> definitions) {
    Map<String, Expr> ordered = new LinkedHashMap<>();
    for (String name :
        order(
            definitions.keySet(),
            key -> Objects.requireNonNull(definitions.get(key)).variables())) {
      ordered.put(name, Objects.requireNonNull(definitions.get(name)));
    }
    return ordered;
  }

  /** The definitions with every use of one by another written out. */
  public static Map<String, Expr> expanded(Map<String, Expr> definitions) {
    Map<String, Expr> expanded = new HashMap<>();
    ordered(definitions).forEach((name, value) -> expanded.put(name, value.substitute(expanded)));
    return expanded;
  }
}
