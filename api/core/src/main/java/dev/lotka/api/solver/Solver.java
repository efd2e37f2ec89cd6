package dev.lotka.api.solver;

import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import java.util.List;
import org.pf4j.ExtensionPoint;

/**
 * Says what "derivative" means, and computes trajectories under that meaning. Annotate the class
 * with {@link Offer}.
 *
 * @param <O> a record whose components are declared with {@link Option}
 */
public interface Solver<O extends Record> extends ExtensionPoint {
  /** Whether the solver can treat this model; by default, any that gives rates of change. */
  default boolean treats(Model model) {
    return model.kind() == Model.Kind.RATES;
  }

  /**
   * Sets the solver up for one problem. It is called for every point of a sweep, so it must be
   * cheap: keep what is costly with {@link Equations#derive}.
   *
   * @throws Refusal if the options do not suit the problem
   */
  Scheme configure(O options, Problem problem);

  /**
   * The same schemes, made to share their work where that is faster. They come from {@link
   * #configure} for problems with the same equations, and will be run one after another on one
   * thread, mostly to the same times. No result may change.
   */
  default List<Scheme> together(List<Scheme> schemes) {
    return schemes;
  }
}
