package dev.lotka.analyses.stability;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.stability.CriticalValues;
import dev.lotka.numerics.stability.Judgement;
import dev.lotka.numerics.stability.LocalStability;
import dev.lotka.numerics.steady.SteadyState;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;

/** Decides the local stability of equilibria under the solver's calculus. */
@Extension
@Offer(
    name = "stability",
    help = "decides whether equilibria are locally stable, under the solver's calculus",
    method =
        "The eigenvalues of the exact Jacobian, or under delay the characteristic roots, are tested"
            + " against the stability region of the derivative. One within its estimated error of"
            + " the boundary leaves the verdict undecided.")
public final class Stability implements Analysis<AtOptions> {
  private static final List<String> COLUMNS =
      List.of(
          "verdict",
          "kind",
          "leading_re",
          "leading_im",
          "critical_order",
          "critical_step",
          "critical_delay");

  @Override
  public void check(AtOptions options, Setting setting) {
    SteadyState.requireAutonomous(setting.problem());
  }

  @Override
  public Optional<List<String>> values(AtOptions options, Setting setting) {
    return Survey.values(setting, COLUMNS.stream());
  }

  @Override
  public Result run(AtOptions options, Context context) {
    Calculus calculus = context.calculus();
    Survey survey = new Survey(options.at(), context);
    Table.Builder eigenvalues = new Table.Builder().columns("id", "re", "im");
    RegionFigure figure = new RegionFigure(calculus);
    survey.tabulate(
        "stability",
        COLUMNS,
        (id, linear, row) -> {
          Judgement judgement = LocalStability.judge(linear, calculus);
          boolean characteristic = LocalStability.needsCharacteristicRoots(linear, calculus);
          List<Complex> listed =
              characteristic && linear.delayed().isEmpty()
                  ? Spectrum.of(linear.total().matrix())
                  : judgement.roots();
          listed.forEach(
              root ->
                  eigenvalues
                      .row()
                      .set("id", Value.of(id))
                      .set("re", root.re())
                      .set("im", root.im()));
          figure.add(id, judgement.roots(), characteristic);
          judgement
              .warnings()
              .forEach(warning -> survey.result().warning("At " + id + ", " + warning + "."));
          judgement
              .leading()
              .ifPresent(
                  leading -> row.set("leading_re", leading.re()).set("leading_im", leading.im()));
          row.set("kind", Value.of(judgement.kind()));
          if (context.problem().model().kind() == Model.Kind.RATES
              && COLUMNS.stream()
                  .anyMatch(name -> name.startsWith("critical_") && context.wants(name))) {
            row.set("critical_order", Value.of(CriticalValues.order(linear)))
                .set("critical_step", Value.of(CriticalValues.step(linear)));
            if (lagActsAlone(context.problem())) {
              row.set("critical_delay", Value.of(CriticalValues.delay(linear, calculus)));
            } else {
              survey
                  .result()
                  .warning(
                      "The lag also changes the model's coefficients, so critical_delay is left"
                          + " empty; vary it with a sweep.");
            }
          }
          return new Survey.Answer(judgement.verdict(), judgement.reason());
        });
    survey.result().table("eigenvalues", eigenvalues.build());
    figure.build().ifPresent(drawn -> survey.result().figure("eigenvalues", drawn));
    return survey.finish();
  }

  /**
   * Whether each lag can change while all else stays, which a survival factor exp(−m·tau) prevents.
   */
  private static boolean lagActsAlone(Problem problem) {
    Equations equations = problem.generalEquations();
    return equations.delays().stream()
        .map(Equations.Delay::lag)
        .allMatch(
            lag ->
                lag.variables().isEmpty()
                    || lag.variables().stream()
                        .anyMatch(
                            name ->
                                equations.rates().stream()
                                    .noneMatch(
                                        rate ->
                                            problem
                                                .inTermsOf(name, rate)
                                                .variables()
                                                .contains(name))));
  }
}
