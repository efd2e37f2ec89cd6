package dev.lotka.analyses.stability;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Result;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/** Decides stability from the coefficients of the characteristic polynomial, as papers do. */
@Extension
@Offer(name = "routh-hurwitz", help = "applies the Routh–Hurwitz criterion to equilibria")
public final class RouthHurwitz implements Analysis<AtOptions> {
  @Override
  public void check(AtOptions options, Setting setting) {
    Survey.requireOrdinary("routh-hurwitz", setting);
  }

  @Override
  public Result run(AtOptions options, Context context) {
    Survey survey = new Survey(options.at(), context);
    int n = survey.dimension();
    List<String> columns =
        Stream.concat(
                Stream.of("a", "d")
                    .flatMap(letter -> IntStream.rangeClosed(1, n).mapToObj(k -> letter + k)),
                Stream.of("unstable_roots", "verdict"))
            .toList();
    survey.tabulate(
        "criterion",
        columns,
        (point, linear, row) -> {
          RealPolynomial polynomial = RealPolynomial.characteristic(linear.matrix());
          for (int k = 1; k <= n; k++) {
            row.set("a" + k, polynomial.a(k).doubleValue())
                .set("d" + k, RouthArray.hurwitzMinor(polynomial, k).doubleValue());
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
          return unstable > 0 ? Verdict.UNSTABLE : doubt > 0 ? Verdict.UNDECIDED : Verdict.STABLE;
        });
    return survey.finish();
  }
}
