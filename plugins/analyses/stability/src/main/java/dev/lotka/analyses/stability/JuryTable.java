package dev.lotka.analyses.stability;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Jury's conditions for all roots of a monic polynomial to lie inside the unit circle. */
final class JuryTable {
  /** A condition holds where its value is positive. */
  record Condition(String text, BigDecimal value) {}

  private JuryTable() {}

  /**
   * Each row of the table is scaled to begin with ±1, which keeps its numbers readable and changes
   * no sign.
   */
  static List<Condition> conditions(RealPolynomial p) {
    int n = p.degree();
    MathContext digits = RealPolynomial.precision(n);
    List<Condition> conditions = new ArrayList<>();
    conditions.add(new Condition("P(1) > 0", p.shifted(BigDecimal.ONE).a(n)));
    conditions.add(
        new Condition(
            "(−1)^" + n + " P(−1) > 0",
            p.shifted(BigDecimal.ONE.negate()).a(n).multiply(BigDecimal.ONE.negate().pow(n))));
    List<BigDecimal> row = p.coefficients();
    for (int level = 1; row.size() > 2; level++) {
      List<BigDecimal> above = row;
      int last = above.size() - 1;
      conditions.add(
          new Condition(
              level == 1 ? "1 − |a" + n + "| > 0" : "row " + level + ": |first| − |last| > 0",
              above.get(0).abs().subtract(above.get(last).abs())));
      List<BigDecimal> next =
          IntStream.range(0, last)
              .mapToObj(
                  k ->
                      above
                          .get(0)
                          .multiply(above.get(k))
                          .subtract(above.get(last).multiply(above.get(last - k))))
              .toList();
      row =
          next.get(0).signum() == 0
              ? next
              : next.stream().map(entry -> entry.divide(next.get(0).abs(), digits)).toList();
    }
    return conditions;
  }

  /**
   * The number of roots of modulus above the radius: z = r (1 + w)/(1 − w) takes them to Re w > 0.
   */
  static int rootsOutside(RealPolynomial p, double radius) {
    // The nudge keeps a root from lying exactly at −r, where w is infinite.
    BigDecimal r = BigDecimal.valueOf(radius).add(BigDecimal.ONE.movePointLeft(25));
    return RouthArray.rootsRightOf(
        p.scaled(r)
            .shifted(BigDecimal.ONE.negate())
            .scaled(BigDecimal.valueOf(-2))
            .reversed()
            .shifted(BigDecimal.ONE.negate()),
        0);
  }
}
