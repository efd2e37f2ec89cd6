package dev.lotka.numerics.proof;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.numerics.interval.Interval;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InequalityTest {
  private static final Region QUADRANT =
      new Region(
          List.of("x", "y"),
          new Interval[] {
            Interval.of(0, Double.POSITIVE_INFINITY), Interval.of(0, Double.POSITIVE_INFINITY)
          },
          new double[] {1, 1},
          Map.of());

  private static Expr parse(String text) {
    return ExpressionParser.parse(text, "x", "y");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.1*x + 0.2*x - 0.3*x",
        "x - x*y/(1 + y)",
        "1 + x^10 - x",
        "(x - y)^2",
        "x^2 - 2*x + 1",
        "1 - exp(-5*x)",
        "2 + sin(x*y)"
      })
  void provesOnAnUnboundedRegion(String text) {
    assertThat(Inequality.notNegative(parse(text), QUADRANT).isProved()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(x - 1234.5)^2 - 1e-6", "1 - 1e-15*x*y", "x/(1 + x) - 1e-9"})
  void refutesWithAPointThatFails(String text) {
    double[] witness = Inequality.notNegative(parse(text), QUADRANT).witness().orElseThrow();
    assertThat(parse(text).evaluate(name -> witness[name.equals("x") ? 0 : 1])).isNegative();
  }

  @Property(seed = "1", tries = 60)
  void neverProvesAParabolaThatDips(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int root = random.nextInt(1, 1000);
    assertThat(
            Inequality.notNegative(
                    parse(
                        "x^2 - "
                            + 2 * root
                            + "*x + "
                            + root * root
                            + " - 1e-"
                            + random.nextInt(1, 30)),
                    QUADRANT)
                .isProved())
        .isFalse();
  }

  @Test
  void theSupremumIsEnclosedToItsGap() {
    Interval found =
        Supremum.of(
            parse("x*y*exp(-x - y)"),
            QUADRANT.with("x", Interval.of(0, 50)).with("y", Interval.of(0, 50)),
            0.005);
    assertThat(found.contains(Math.exp(-2))).isTrue();
    assertThat(found.width()).isLessThan(0.0051 * Math.exp(-2));
  }
}
