package dev.lotka.host.pipeline;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.expr.SyntaxError;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.host.model.Names;
import dev.lotka.host.option.Use;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Reads the {@code plot} of a step. */
final class PlotReader {
  static final String KEY = "plot";

  private static final List<String> KEYS =
      List.of("columns", "against", "labels", "ranges", "scales", "panels", "surface", "size");

  /** In millimetres: below it the axes leave no room, and above it a PNG takes a gigabyte. */
  private static final Range SIDE = new Range(40, 600);

  /** The columns are known only once the step has run, so any name passes. */
  private record AnyColumn(String text) implements ExpressionParser.Scope {
    @Override
    public boolean has(String name) {
      return !Pattern.compile(Pattern.quote(name) + "\\s*\\(").matcher(text).find();
    }

    @Override
    public boolean delays(String name) {
      return false;
    }

    @Override
    public String unknown(String name) {
      return "unknown function '" + name + "'";
    }
  }

  private final Equations equations;
  private final Mistakes mistakes;

  PlotReader(Equations equations, Mistakes mistakes) {
    this.equations = equations;
    this.mistakes = mistakes;
  }

  Plot read(Node node) {
    if (node instanceof Node.Scalar word && word.text().matches("(?i)true|false")) {
      return Plot.plain(flag(node, KEY));
    }
    Node.Mapping given = node.mapping(KEY);
    mistakes.checkKeys(given, "key of plot", KEYS);
    Map<String, Expr> columns = new LinkedHashMap<>();
    given
        .get("columns")
        .map(list -> list instanceof Node.Scalar ? List.of(list) : list.list("columns"))
        .orElse(List.of())
        .forEach(
            item ->
                mistakes.check(
                    () ->
                        columns.put(
                            item.scalar("a column").text(), column(item.scalar("a column")))));
    if (columns.isEmpty() && given.keys().contains("against")) {
      throw new Mistake(given.get("against").orElseThrow(), "'against' needs 'columns' beside it");
    }
    Map<String, Range> ranges = each(given, "ranges", this::range);
    Map<String, Boolean> scales = each(given, "scales", PlotReader::isLogarithmic);
    ranges.forEach(
        (name, range) -> {
          if (scales.getOrDefault(name, false) && range.low() <= 0) {
            mistakes.add(
                given.section("ranges").get(name).orElseThrow(),
                "on a log scale, the range " + range + " must lie above 0");
          }
        });
    return new Plot(
        true,
        columns,
        given.get("against").map(name -> name.scalar("against").text()),
        each(given, "labels", label -> label.scalar("a label").text().strip()),
        ranges,
        scales,
        given.get("panels").map(word -> flag(word, "panels")),
        given.get("surface").map(word -> flag(word, "surface")).orElse(false),
        given.get("size").map(this::size));
  }

  private <T> Map<String, T> each(Node.Mapping given, String key, Function<Node, T> reader) {
    Map<String, T> read = new LinkedHashMap<>();
    given
        .section(key)
        .entries()
        .forEach(
            entry -> mistakes.check(() -> read.put(entry.name(), reader.apply(entry.value()))));
    return read;
  }

  private static Expr column(Node.Scalar text) {
    try {
      return ExpressionParser.parse(text.text(), new AnyColumn(text.text()));
    } catch (SyntaxError e) {
      throw new Mistake(text.positionOf(e.offset()), String.valueOf(e.getMessage()));
    }
  }

  private double[] pair(Node node, String what) {
    return Names.constants(equations.model()).readRange(node, what).stream()
        .mapToDouble(
            end ->
                equations
                    .expand(end)
                    .evaluate(name -> Use.at(node, () -> new Problem(equations).value(name))))
        .toArray();
  }

  private Range range(Node node) {
    double[] ends = pair(node, "an entry of ranges");
    Range range = Use.at(node, () -> new Range(ends[0], ends[1]));
    Use.check(node, () -> range.requireWidth("ranges"));
    return range;
  }

  private Figure.Size size(Node node) {
    double[] sides =
        node instanceof Node.Sequence list && list.items().size() == 2
            ? pair(node, "size")
            : new double[1];
    if (!Arrays.stream(sides).allMatch(SIDE::contains)) {
      throw new Mistake(
          node,
          "size is [width, height] in millimetres, each within " + SIDE + ", such as [85, 60]");
    }
    return new Figure.Size(sides[0], sides[1]);
  }

  private static boolean isLogarithmic(Node node) {
    String word = node.scalar("a scale").text();
    if (!word.matches("linear|log")) {
      throw new Mistake(node, "a scale must be linear or log, not '" + word + "'");
    }
    return word.equals("log");
  }

  private static boolean flag(Node node, String key) {
    String word = node.scalar(key).text();
    if (!word.matches("(?i)true|false")) {
      throw new Mistake(node, key + " must be true or false, not '" + word + "'");
    }
    return word.equalsIgnoreCase("true");
  }
}
