package dev.lotka.host.pipeline;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Limits;
import dev.lotka.api.text.Digits;
import dev.lotka.host.model.Names;
import dev.lotka.host.option.Use;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import java.util.ArrayList;
import java.util.List;

/** Reads the {@code sweep} of a step. */
final class SweepReader {
  private static final List<String> RANGE_KEYS = List.of("from", "to", "points", "scale");

  private final Equations equations;
  private final Mistakes mistakes;
  private double size = 1;

  SweepReader(Equations equations, Mistakes mistakes) {
    this.equations = equations;
    this.mistakes = mistakes;
  }

  Sweep read(Node node) {
    Node.Mapping given = node.mapping("sweep");
    if (given.keys().isEmpty()) {
      throw new Mistake(node, "the sweep names nothing to vary; write {name: [1, 2, 3]}");
    }
    List<Sweep.Dimension> dimensions = new ArrayList<>();
    for (Node.Entry entry : given.entries()) {
      mistakes.check(
          () ->
              Use.check(
                  entry.key(),
                  () -> equations.model().requireInputs("sweep", List.of(entry.name()))));
      mistakes.check(
          () ->
              dimensions.add(
                  entry.value() instanceof Node.Mapping range
                      ? range(entry.name(), range)
                      : listed(entry)));
    }
    return new Sweep(List.copyOf(dimensions));
  }

  private Sweep.Dimension listed(Node.Entry entry) {
    if (!(entry.value() instanceof Node.Sequence list) || list.items().isEmpty()) {
      throw new Mistake(
          entry.value(),
          "the values of "
              + entry.name()
              + " must be a list such as [1, 2, 3], or {from: 1, to: 3, points: 21}");
    }
    grow(list.items().size(), list);
    return new Sweep.Dimension(
        entry.name(),
        list.items().stream().mapToDouble(item -> number(item, entry.name())).toArray(),
        false);
  }

  private Sweep.Dimension range(String name, Node.Mapping range) {
    mistakes.checkKeys(range, "key of a range", RANGE_KEYS);
    double from = number(required(range, "from"), "from");
    double to = number(required(range, "to"), "to");
    Node count = required(range, "points");
    double points = number(count, "points");
    if (points < 2 || points != Math.rint(points)) {
      throw new Mistake(count, "points must be a whole number, at least 2");
    }
    String scale = range.get("scale").map(word -> word.scalar("scale").text()).orElse("linear");
    boolean log = scale.equals("log");
    if (!log && !scale.equals("linear")) {
      throw new Mistake(
          required(range, "scale"), "scale must be linear or log, not '" + scale + "'");
    }
    if (log && !(from > 0 && to > 0)) {
      throw new Mistake(range, "on a log scale, from and to must be above 0");
    }
    grow(points, count);
    double[] values = new double[(int) points];
    int last = values.length - 1;
    for (int i = 0; i <= last; i++) {
      double value =
          log
              ? Math.pow(10, (Math.log10(from) * (last - i) + Math.log10(to) * i) / last)
              : (from * (last - i) + to * i) / last;
      values[i] = Digits.tidy(value, log ? value : Math.max(Math.abs(from), Math.abs(to)));
    }
    values[0] = from;
    values[last] = to;
    return new Sweep.Dimension(name, values, log);
  }

  private void grow(double factor, Node place) {
    size *= factor;
    Use.check(place, () -> Limits.check("sweep", size, Limits.SWEEP_POINTS, "sweep point"));
  }

  private static Node required(Node.Mapping range, String key) {
    return range
        .get(key)
        .orElseThrow(
            () ->
                new Mistake(
                    range, "the range needs '" + key + "', as in {from: 1, to: 3, points: 21}"));
  }

  private double number(Node node, String what) {
    Expr expr = equations.expand(Names.constants(equations.model()).read(node, what));
    double value = expr.evaluate(name -> Use.at(node, () -> new Problem(equations).value(name)));
    if (!Double.isFinite(value)) {
      throw new Mistake(node, what + " must be a finite number");
    }
    return value;
  }
}
