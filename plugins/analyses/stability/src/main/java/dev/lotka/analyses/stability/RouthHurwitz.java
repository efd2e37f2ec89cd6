package dev.lotka.analyses.stability;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.stability.Judgement.Verdict;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/** Decides stability from the coefficients of the characteristic polynomial, as papers do. */
@Extension
@Offer(
    name = "routh-hurwitz",
    help = "applies the Routh–Hurwitz criterion to equilibria",
    method =
        "The characteristic polynomial and Routh's array are computed in long decimal arithmetic."
            + " Under a fractional order the criterion is only sufficient.")
public final class RouthHurwitz implements Analysis<AtOptions> {
  @Override
  public void check(AtOptions options, Setting setting) {
    Survey.requirePolynomial("routh-hurwitz", setting);
    if (setting.calculus().isMap()) {
      throw new Refusal(
          "routh-hurwitz does not apply under " + setting.calculus().description() + "; use jury");
    }
    if (setting.calculus() instanceof Calculus.Caputo caputo && caputo.commonOrder().isEmpty()) {
      throw new Refusal(
          "routh-hurwitz says nothing where the states have different orders; use stability");
    }
  }

  @Override
  public Optional<List<String>> values(AtOptions options, Setting setting) {
    return Survey.values(
        setting,
        Stream.concat(
            Stream.of("unstable_roots", "verdict"),
            IntStream.rangeClosed(1, setting.problem().size())
                .boxed()
                .flatMap(k -> Stream.of("a" + k, "d" + k))));
  }

  @Override
  public Result run(AtOptions options, Context context) {
    Survey survey = new Survey(options.at(), context);
    Kernel kernel = context.calculus().kernel(0).orElseThrow();
    if (!kernel.isLocal()) {
      survey
          .result()
          .warning(
              "Under "
                  + context.calculus().description()
                  + " the Routh–Hurwitz conditions are only sufficient; stability has the exact"
                  + " test.");
    }
    List<String> columns =
        Stream.of(
                survey.numbered("a"), survey.numbered("d"), Stream.of("unstable_roots", "verdict"))
            .flatMap(names -> names)
            .toList();
    survey.tabulate(
        "criterion",
        columns,
        (id, linear, row) -> {
          RealPolynomial polynomial = RealPolynomial.characteristic(linear.total().matrix(), 1);
          List<String> failed = new ArrayList<>();
          for (int k = 1; k <= linear.size(); k++) {
            BigDecimal minor = RouthArray.hurwitzMinor(polynomial, k);
            row.set("a" + k, polynomial.a(k).doubleValue()).set("d" + k, minor.doubleValue());
            survey.condition(id, "a" + k + " > 0", polynomial.a(k));
            survey.condition(id, "d" + k + " > 0", minor);
            if (minor.signum() <= 0) {
              failed.add("d" + k + " = " + Digits.brief(minor.doubleValue()));
            }
          }
          // The Jacobian is rounded, so roots that may lie on either side of the axis are counted
          // on neither.
          double doubt =
              linear.eigenvalues().stream()
                  .filter(root -> Math.abs(root.value().re()) <= root.error())
                  .mapToDouble(root -> 2 * root.error() + Double.MIN_NORMAL)
                  .max()
                  .orElse(0);
          int unstable = RouthArray.rootsRightOf(polynomial, doubt);
          row.set("unstable_roots", unstable);
          if (unstable == 0) {
            return doubt > 0
                ? new Survey.Answer(
                    Verdict.UNDECIDED, "a root lies on the imaginary axis, within rounding")
                : new Survey.Answer(Verdict.STABLE, "every Hurwitz minor is positive");
          }
          String count =
              Digits.count(unstable, "root has", "roots have")
                  + " a positive real part"
                  + failed.stream()
                      .findFirst()
                      .map(minor -> ", and " + minor + " is not positive")
                      .orElse("");
          // An odd count includes a real root, which no Caputo order tames.
          return kernel.isLocal() || (unstable % 2 == 1 && kernel.instant() == 0)
              ? new Survey.Answer(Verdict.UNSTABLE, count)
              : new Survey.Answer(
                  Verdict.UNDECIDED,
                  count + ", but under this derivative the conditions are only sufficient");
        });
    return survey.finish();
  }
}
