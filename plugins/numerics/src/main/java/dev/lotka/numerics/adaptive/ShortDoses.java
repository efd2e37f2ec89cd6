package dev.lotka.numerics.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A run at a fixed step, which warns where the model switches on and off again within one step. */
public record ShortDoses(Integration run, List<String> found) implements Integration {
  /** Doses are looked for among so many of the first switches. */
  private static final int SWITCHES = 200;

  public static Integration watch(Integration run, Problem problem, double step, double until) {
    if (problem.equations().derive(new Piecewise.Of()).timed().isEmpty()) {
      return run;
    }
    Flow flow = new Flow(problem, false);
    Switches switches = new Switches(flow);
    double[] state = problem.initial();
    double now = 0;
    try {
      for (int count = 0; count < SWITCHES && now < until; count++) {
        flow.setModes(flow.watch(now, state));
        double next = switches.nextTimed(now, until, 1e-12 * step, state);
        if (next - now < step * (1 - 1e-9) && next - now > 1e-9 * step) {
          return new ShortDoses(
              run,
              List.of(
                  "The model switches at t = "
                      + Digits.brief(now)
                      + " and again at "
                      + Digits.brief(next)
                      + ", within one step. What happens between may be missed, by the error"
                      + " estimate too; take a smaller step, or a solver that chooses its own."));
        }
        now = next;
      }
    } catch (Breakdown unclear) {
      return new ShortDoses(
          run,
          List.of(
              "The step may be too long for the model's switches: " + unclear.getMessage() + "."));
    }
    return run;
  }

  @Override
  public void advanceTo(double t, double[] row) {
    run.advanceTo(t, row);
  }

  @Override
  public long steps() {
    return run.steps();
  }

  @Override
  public List<String> warnings() {
    return Stream.concat(found.stream(), run.warnings().stream()).toList();
  }

  @Override
  public Optional<double[]> afterJump() {
    return run.afterJump();
  }
}
