package dev.lotka.api.analysis;

import dev.lotka.api.option.Quantity;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import java.util.List;
import java.util.function.Consumer;

/** What a running analysis can reach. */
public interface Context extends Setting {
  /** The result, at this run's parameters, of a step that the options refer to. */
  Result resultOf(String step);

  /**
   * A quantity at this run's parameters, with its error and, where its steps give them, its
   * formula.
   */
  Value.Real valueOf(Quantity quantity);

  /**
   * A quantity at other values of some parameters or initial values, in parallel where that is
   * possible. The steps that it uses run again, and keep nothing else.
   */
  Samples sample(Quantity quantity, List<String> names, double[][] points);

  /**
   * Runs {@link Analysis#part} on each input, in parallel where that is possible, and hands over
   * the outputs in order.
   */
  void parts(double[][] inputs, Consumer<double[]> outputs);

  /**
   * Whether anyone will read this value. It is a hint that may save work; the others must not
   * depend on it.
   */
  boolean wants(String value);

  /** Whether anyone will read the tables, figures and warnings. */
  boolean wantsAll();

  /**
   * Whether anyone will read the errors of single values, which the points of a sweep do not keep.
   */
  boolean wantsErrors();

  /**
   * Tells the user how much of a long run is done, from 0 to 1. Samples and parts do so by
   * themselves.
   */
  void progress(double share);
}
