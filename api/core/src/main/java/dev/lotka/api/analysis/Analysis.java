package dev.lotka.api.analysis;

import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pf4j.ExtensionPoint;

/**
 * Computes values, tables and descriptions of figures from a problem. It never prints, draws or
 * writes files, and it gives the same result for the same input: sweeps call it from many threads.
 * Annotate the class with {@link Offer}.
 *
 * @param <O> a record whose components are declared with {@link Option}
 */
public interface Analysis<O extends Record> extends ExtensionPoint {
  /**
   * Refuses, cheaply, what {@link #run} cannot do: above all a calculus that it does not cover. It
   * is called before anything is computed, and again before each run.
   *
   * @throws Refusal with the reason
   */
  default void check(O options, Setting setting) {}

  /**
   * Does the analysis.
   *
   * @throws Breakdown if there is no answer to give
   */
  Result run(O options, Context context);

  /**
   * The names of all values that a run may give, so that a reference to another is a mistake before
   * anything is computed. By default they are not known until it has run.
   */
  default Optional<List<String>> values(O options, Setting setting) {
    return Optional.empty();
  }

  /** Levels of some values that matter, such as R0 = 1; the figure of a sweep marks them. */
  default Map<String, Double> thresholds() {
    return Map.of();
  }

  /** A result for {@link #values}, in which {@code {state}} stands for each state. */
  static Optional<List<String>> named(Setting setting, String... names) {
    return Optional.of(
        Arrays.stream(names)
            .flatMap(
                name ->
                    setting.problem().states().stream()
                        .map(state -> name.replace("{state}", state)))
            .distinct()
            .toList());
  }

  /**
   * One of many independent pieces of a run, which {@link Context#parts} hands to the executor. It
   * may run in another process, so all that it needs beyond the options must be in its input.
   */
  default double[] part(O options, Setting setting, double[] input) {
    throw new UnsupportedOperationException("this analysis has no parts");
  }
}
