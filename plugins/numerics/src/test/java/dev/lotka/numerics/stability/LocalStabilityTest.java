package dev.lotka.numerics.stability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.solver.Calculus;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.stability.Judgement.Verdict;
import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class LocalStabilityTest {
  private static final Calculus ORDINARY = new Calculus.Ordinary();

  private static Linearization.Part part(double lag, double[]... matrix) {
    return new Linearization.Part(lag, matrix, new double[matrix.length][matrix.length]);
  }

  /** x′ = a x + b x(t − lag). */
  private static Linearization scalar(double a, double b, double lag) {
    return new Linearization(
        List.of(part(0, new double[] {a}), part(lag, new double[] {b})), new int[] {0});
  }

  @Test
  void theLeadingRootOfAPureDelayIsLambertsW() {
    Complex leading = LocalStability.judge(scalar(0, -1, 1), ORDINARY).leading().orElseThrow();
    assertThat(leading.minus(new Complex(-0.31813150520476413, 1.3372357014306895)).abs())
        .isLessThan(1e-13);
  }

  /** Hayes: with b < −|a|, stability is lost at acos(−a/b)/√(b² − a²). */
  @Property(seed = "1", tries = 40)
  void theCriticalLagIsHayessAndTheVerdictChangesThere(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double b = -Math.pow(10, random.nextDouble(-4, 4));
    double a = b * random.nextDouble(-0.9, 0.99);
    double critical = Math.acos(-a / b) / Math.sqrt(b * b - a * a);
    assertThat(CriticalValues.delay(scalar(a, b, 0), ORDINARY).orElseThrow())
        .isCloseTo(critical, withinPercentage(1e-8));
    assertThat(LocalStability.judge(scalar(a, b, 0.9999 * critical), ORDINARY).verdict())
        .isEqualTo(Verdict.STABLE);
    assertThat(LocalStability.judge(scalar(a, b, 1.0001 * critical), ORDINARY).verdict())
        .isEqualTo(Verdict.UNSTABLE);
  }

  @Test
  void aRootOnTheAxisIsUndecided() {
    assertThat(LocalStability.judge(scalar(0, -1, Math.PI / 2), ORDINARY).verdict())
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void strongDampingIsStableAtAnyLag() {
    assertThat(LocalStability.judge(scalar(-1e6, 1, 50), ORDINARY).verdict())
        .isEqualTo(Verdict.STABLE);
    assertThat(CriticalValues.delay(scalar(-2, 1, 50), ORDINARY)).isEmpty();
  }

  @Test
  void memoryAndLagTogetherHaveAClosedForm() {
    double critical = (Math.PI - 0.8 * Math.PI / 2) / Math.pow(2, 1 / 0.8);
    assertThat(
            CriticalValues.delay(scalar(0, -2, 1), new Calculus.Caputo(List.of(0.8))).orElseThrow())
        .isCloseTo(critical, withinPercentage(1e-9));
    assertThat(CriticalValues.order(scalar(0, -1, 0.6 * Math.PI)).orElseThrow())
        .isCloseTo(0.8, offset(1e-8));
  }

  @Test
  void jumpsThatGrowFromLagToLagAreUnstable() {
    assertThat(
            LocalStability.judge(scalar(0, -3, 0.01), new Calculus.AtanganaBaleanu(0.5, 1))
                .verdict())
        .isEqualTo(Verdict.UNSTABLE);
  }

  @Test
  void theDelayedEulerMapLosesStabilityWhereLevinAndMaySay() {
    double bound = 2 * Math.cos(3 * Math.PI / 7);
    assertThat(
            LocalStability.judge(scalar(0, -0.999 * bound, 3), new Calculus.EulerMap(1)).verdict())
        .isEqualTo(Verdict.STABLE);
    assertThat(
            LocalStability.judge(scalar(0, -1.001 * bound, 3), new Calculus.EulerMap(1)).verdict())
        .isEqualTo(Verdict.UNSTABLE);
  }

  /** With orders 1 and 1/2, z = √s solves a cubic, and a root is unstable where |arg z| < π/4. */
  @Property(seed = "2", tries = 60)
  void ordersPerStateAgreeWithTheirPolynomial(@ForAll long seed) {
    double[] m = new SplittableRandom(seed).doubles(4, -2, 2).toArray();
    long unstable =
        Spectrum.of(new double[][] {{0, 1, 0}, {m[0], 0, m[1]}, {m[2], 0, m[3]}}).stream()
            .filter(z -> Math.abs(z.arg()) < Math.PI / 4)
            .count();
    Linearization linear =
        new Linearization(
            List.of(part(0, new double[] {m[0], m[1]}, new double[] {m[2], m[3]})),
            new int[] {0, 1});
    assertThat(
            ArgumentPrinciple.rightOf(
                    0, new Characteristic(linear, new Calculus.Caputo(List.of(1.0, 0.5))))
                .count())
        .hasValue((int) unstable);
  }
}
