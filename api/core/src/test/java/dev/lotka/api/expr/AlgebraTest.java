package dev.lotka.api.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AlgebraTest {
  private static Expr random(SplittableRandom random, int depth) {
    if (depth == 0 || random.nextInt(6) == 0) {
      return random.nextBoolean() ? Expr.variable("x") : Expr.of(random.nextInt(-4, 7) / 2.0);
    }
    Op op = List.of(Op.values()).get(random.nextInt(random.nextBoolean() ? 6 : Op.values().length));
    return Expr.call(
        op, Stream.generate(() -> random(random, depth - 1)).limit(op.arity()).toList());
  }

  @Property(seed = "1", tries = 500)
  void printedTextReadsBackToTheSameTree(@ForAll long seed) {
    Expr parsed = ExpressionParser.parse(random(new SplittableRandom(seed), 5).toString(), "x");
    assertThat(ExpressionParser.parse(parsed.toString(), "x")).isEqualTo(parsed);
  }

  @Property(seed = "2", tries = 1000)
  void printingAndSimplifyingKeepTheValue(@ForAll long seed) {
    Expr expr = random(new SplittableRandom(seed), 4);
    net.jqwik.api.Assume.that(
        Fold.order(List.of(expr)).stream()
            .allMatch(part -> Math.abs(part.evaluate(name -> 0.731)) < 1e6));
    double value = expr.evaluate(name -> 0.731);
    assertThat(ExpressionParser.parse(expr.toString(), "x").evaluate(name -> 0.731))
        .isCloseTo(value, offset(0.0));
    assertThat(expr.simplified().evaluate(name -> 0.731))
        .isCloseTo(value, offset(1e-9 * (1 + Math.abs(value))));
  }

  @Property(seed = "3", tries = 50)
  void everyOperatorsDerivativeAgreesWithADifferenceQuotient(@ForAll long seed) {
    double x = new SplittableRandom(seed).nextDouble(0.3, 0.45);
    Expr a = ExpressionParser.parse("x + x^2/2", "x");
    Expr b = ExpressionParser.parse("1.5 - x/2", "x");
    for (Op op : Op.values()) {
      List<Expr> operands =
          op == Op.POLYGAMMA
              ? List.of(Expr.of(1), b)
              : op == Op.ACOSH ? List.of(b) : List.of(a, b, a.times(b)).subList(0, op.arity());
      for (Expr f : List.of(Expr.call(op, operands), Expr.call(op, operands).derivative("x"))) {
        double quotient = (f.evaluate(name -> x + 1e-6) - f.evaluate(name -> x - 1e-6)) / 2e-6;
        assertThat(f.derivative("x").evaluate(name -> x))
            .as("%s", f)
            .isCloseTo(quotient, offset(1e-7 * (1 + Math.abs(quotient))));
      }
    }
  }

  @Test
  void dropsNeutralTermsAndLeavesInexactNumbersAlone() {
    assertThat(ExpressionParser.parse("0*x + 1*(x - -x)^1 + 1/3 + 2*3", "x").simplified())
        .hasToString("2*x + 1/3 + 6");
  }

  @Test
  void aHillTermHasADerivativeByItsExponentAtZero() {
    assertThat(
            ExpressionParser.parse("x^n", "x", "n")
                .derivative("n")
                .evaluate(Map.of("x", 0.0, "n", 2.0)::get))
        .isZero();
  }

  @Test
  void gammaAndItsDerivativesMatchClosedForms() {
    assertThat(Functions.gamma(0.5)).isCloseTo(Math.sqrt(Math.PI), withinPercentage(1e-12));
    assertThat(Functions.gamma(-1.5))
        .isCloseTo(4 * Math.sqrt(Math.PI) / 3, withinPercentage(1e-12));
    assertThat(Functions.gamma(6)).isEqualTo(120);
    assertThat(Functions.polygamma(0, 1)).isCloseTo(-0.5772156649015329, offset(1e-14));
    assertThat(Functions.polygamma(1, 1)).isCloseTo(Math.PI * Math.PI / 6, offset(1e-14));
  }
}
