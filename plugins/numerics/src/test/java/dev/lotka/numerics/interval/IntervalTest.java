package dev.lotka.numerics.interval;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.expr.Op;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntervalTest {
  private static Interval random(SplittableRandom random) {
    double size = Math.pow(10, random.nextInt(-3, 3));
    double low = random.nextInt(4) == 0 ? random.nextInt(-2, 4) : random.nextDouble(-size, size);
    return Interval.of(low, random.nextInt(4) == 0 ? low : low + random.nextDouble(size));
  }

  private static double inside(Interval range, SplittableRandom random) {
    return random.nextInt(3) == 0
        ? (random.nextBoolean() ? range.low() : range.high())
        : Math.min(range.high(), range.low() + random.nextDouble() * range.width());
  }

  @Property(seed = "1", tries = 500)
  void arithmeticEnclosesTheExactValue(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Interval a = random(random);
    Interval b = random(random);
    BigDecimal x = new BigDecimal(inside(a, random));
    BigDecimal y = new BigDecimal(inside(b, random));
    assertEncloses(a.plus(b), x.add(y));
    assertEncloses(a.minus(b), x.subtract(y));
    assertEncloses(a.times(b), x.multiply(y));
    assertEncloses(a.times(y.doubleValue()), x.multiply(y));
    assertEncloses(Enclosures.apply(Op.POWER, a, Interval.of(5), a), x.pow(5));
    if (!b.contains(0)) {
      assertEncloses(a.over(b), x.divide(y, new MathContext(400)));
    }
  }

  private static void assertEncloses(Interval enclosure, BigDecimal exact) {
    assertThat(exact).isBetween(new BigDecimal(enclosure.low()), new BigDecimal(enclosure.high()));
  }

  @Property(seed = "2", tries = 500)
  void everyOperatorEnclosesItsValuesAndOwnsUpToGaps(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Interval a = random(random);
    Interval b = random(random);
    Interval c = random(random);
    for (Op op : Op.values()) {
      Interval enclosure = Enclosures.apply(op, a, b, c);
      double value = op.apply(inside(a, random), inside(b, random), inside(c, random));
      assertThat(
              Double.isFinite(value)
                  ? enclosure.contains(value)
                  : !(enclosure.continuous() && Double.isNaN(value)))
          .as("%s of %s, %s is %s, not in %s", op, a, b, value, enclosure)
          .isTrue();
    }
  }

  @Property(seed = "3", tries = 300)
  void narrowingKeepsEveryRoot(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Expr f = ExpressionParser.parse("x*y - x^2/(3 + y*y) + exp(-y/100)*sqrt(abs(x))", "x", "y");
    Interval[] box = {random(random), random(random)};
    double x = inside(box[0], random);
    double y = inside(box[1], random);
    Interval level =
        new IntervalProgram(List.of(f), List.of("x", "y"))
            .evaluate(Interval.of(new double[] {x, y}))[0];
    Interval[] narrowed = {box[0], box[1], level};
    assertThat(
            new IntervalProgram(List.of(f.minus(Expr.variable("c"))), List.of("x", "y", "c"))
                .narrowToZero(narrowed))
        .isTrue();
    assertThat(narrowed[0].contains(x) && narrowed[1].contains(y)).isTrue();
  }

  @Test
  void exactResultsStayExact() {
    assertThat(Interval.ZERO.times(Interval.ALL).isZero()).isTrue();
    assertThat(Interval.of(0, 2).over(Interval.of(1, Double.POSITIVE_INFINITY)))
        .isEqualTo(Interval.of(0, 2));
  }
}
