package dev.lotka.host.pipeline;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.model.Range;
import java.util.Map;
import java.util.Optional;

/**
 * What a step's key {@code plot} asks of its figures. Names are those of columns, or else the
 * labels of axes.
 *
 * @param shown whether the step has figures at all
 * @param columns what to draw, each a column or an expression in columns, by its text; empty for
 *     the step's own figures
 * @param against the column on the horizontal axis
 * @param logarithmic whether an axis has a log scale
 * @param panels whether each column gets a panel; empty to let their sizes decide
 */
public record Plot(
    boolean shown,
    Map<String, Expr> columns,
    Optional<String> against,
    Map<String, String> labels,
    Map<String, Range> ranges,
    Map<String, Boolean> logarithmic,
    Optional<Boolean> panels,
    boolean surface,
    Optional<Figure.Size> size) {

  /** The step's own figures as they are, or none. */
  static Plot plain(boolean shown) {
    return new Plot(
        shown,
        Map.of(),
        Optional.empty(),
        Map.of(),
        Map.of(),
        Map.of(),
        Optional.empty(),
        false,
        Optional.empty());
  }
}
