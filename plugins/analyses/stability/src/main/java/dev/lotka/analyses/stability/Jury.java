package dev.lotka.analyses.stability;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.stability.Judgement.Verdict;
import dev.lotka.numerics.stability.LocalStability;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/**
 * Decides the stability of a map's fixed points from the coefficients of the characteristic
 * polynomial.
 */
@Extension
@Offer(
    name = "jury",
    help = "applies Jury's criterion to the fixed points of a map",
    method =
        "The characteristic polynomial and Jury's table are computed in long decimal arithmetic.")
public final class Jury implements Analysis<AtOptions> {
  @Override
  public void check(AtOptions options, Setting setting) {
    Survey.requirePolynomial("jury", setting);
    if (!setting.calculus().isMap()) {
      throw new Refusal(
          "jury is for maps, not for "
              + setting.calculus().description()
              + "; use routh-hurwitz, or the solver euler-map");
    }
  }

  @Override
  public Optional<List<String>> values(AtOptions options, Setting setting) {
    return Survey.values(
        setting,
        Stream.concat(
            Stream.of("failed", "unstable_roots", "verdict"),
            IntStream.rangeClosed(1, setting.problem().size()).mapToObj(k -> "a" + k)));
  }

  @Override
  public Result run(AtOptions options, Context context) {
    Survey survey = new Survey(options.at(), context);
    Calculus calculus = context.calculus();
    double step = calculus instanceof Calculus.EulerMap euler ? euler.step() : 1;
    survey.tabulate(
        "criterion",
        Stream.concat(survey.numbered("a"), Stream.of("failed", "unstable_roots", "verdict"))
            .toList(),
        (id, linear, row) -> {
          RealPolynomial ofMatrix = RealPolynomial.characteristic(linear.total().matrix(), step);
          RealPolynomial polynomial =
              calculus instanceof Calculus.EulerMap
                  ? ofMatrix.shifted(BigDecimal.ONE.negate())
                  : ofMatrix;
          for (int k = 1; k <= linear.size(); k++) {
            row.set("a" + k, polynomial.a(k).doubleValue());
          }
          List<JuryTable.Condition> conditions = JuryTable.conditions(polynomial);
          conditions.forEach(
              condition -> survey.condition(id, condition.text(), condition.value()));
          String failed =
              conditions.stream()
                  .filter(condition -> condition.value().signum() <= 0)
                  .map(JuryTable.Condition::text)
                  .collect(Collectors.joining("; "));
          double doubt =
              linear.eigenvalues().stream()
                  .filter(root -> LocalStability.side(root, calculus, 0) == 0)
                  .mapToDouble(root -> 2 * step * root.error() + 8 * Math.ulp(1.0))
                  .max()
                  .orElse(0);
          int outside = JuryTable.rootsOutside(polynomial, 1 + doubt);
          row.set("failed", failed.isEmpty() ? Value.empty() : Value.of(failed))
              .set("unstable_roots", outside);
          if (outside > 0) {
            return new Survey.Answer(
                Verdict.UNSTABLE,
                Digits.count(outside, "multiplier lies", "multipliers lie")
                    + " outside the unit circle, and this fails: "
                    + failed);
          }
          return doubt > 0
              ? new Survey.Answer(
                  Verdict.UNDECIDED, "a multiplier lies on the unit circle, within rounding")
              : new Survey.Answer(Verdict.STABLE, "all of Jury's conditions hold");
        });
    return survey.finish();
  }
}
