package dev.lotka.numerics.stability;

import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Kernel;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.ComplexLu;
import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;

/**
 * The characteristic matrix Δ(s) = diag(G(s)) − Σ A e^(−sτ) of a linearised flow, where G is what
 * its derivative becomes under the Laplace transform: s, s^ν, or s^ν/(c s^ν + w).
 */
final class Characteristic {
  private static final int NEWTON_ITERATIONS = 60;

  /** Δ at one point. */
  record Point(Complex s, double phase, Complex[][] inverse) {}

  final int size;
  final List<Kernel> kernels;
  final List<Linearization.Part> parts;

  /** Entries of Δ⁻¹ times these ratios do not depend on the states' units. */
  private final double[] units;

  Characteristic(Linearization linear, Calculus calculus) {
    size = linear.size();
    kernels =
        Arrays.stream(linear.states())
            .mapToObj(state -> calculus.kernel(state).orElseThrow())
            .toList();
    parts = Stream.concat(Stream.of(linear.present()), linear.delayed().stream()).toList();
    units = Spectrum.units(magnitudes(0, true));
  }

  boolean isFractional() {
    return kernels.stream().anyMatch(kernel -> kernel.order() < 1);
  }

  double longestLag() {
    return parts.stream().mapToDouble(Linearization.Part::lag).max().orElseThrow();
  }

  Complex symbol(int i, Complex s) {
    Kernel kernel = kernels.get(i);
    Complex power = s.power(kernel.order());
    return power.over(power.times(kernel.instant()).plus(Complex.of(kernel.weight())));
  }

  /** Empty where Δ is singular. */
  Optional<Point> at(Complex s) {
    ComplexLu lu = new ComplexLu(size);
    for (int i = 0; i < size; i++) {
      Complex symbol = symbol(i, s);
      lu.re()[i][i] = symbol.re();
      lu.im()[i][i] = symbol.im();
    }
    for (Linearization.Part part : parts) {
      Complex delay = s.times(-part.lag()).exp();
      for (int i = 0; i < size * size; i++) {
        lu.re()[i / size][i % size] -= part.matrix()[i / size][i % size] * delay.re();
        lu.im()[i / size][i % size] -= part.matrix()[i / size][i % size] * delay.im();
      }
    }
    return lu.decompose(units)
        ? Optional.of(new Point(s, lu.phaseOfDeterminant(), lu.inverse()))
        : Optional.empty();
  }

  /**
   * Bounds ‖Δ(from)⁻¹ (Δ(s) − Δ(from))‖ on the way to another point, the matrices' own errors
   * included.
   */
  double change(Point from, Complex to) {
    double distance = to.minus(from.s()).abs();
    double[] rows = new double[size];
    for (int j = 0; j < size; j++) {
      rows[j] = symbol(j, to).minus(symbol(j, from.s())).abs() * units[j];
    }
    for (Linearization.Part part : parts) {
      double decay = Math.exp(-Math.min(from.s().re(), to.re()) * part.lag());
      for (int j = 0; j < size; j++) {
        for (int k = 0; k < size; k++) {
          rows[j] +=
              decay
                  * (Math.abs(part.matrix()[j][k]) * Math.min(2, distance * part.lag())
                      + part.radii()[j][k])
                  * units[k];
        }
      }
    }
    double largest = 0;
    for (int i = 0; i < size; i++) {
      double sum = 0;
      for (int j = 0; j < size; j++) {
        sum += from.inverse()[i][j].abs() * rows[j];
      }
      largest = Math.max(largest, sum / units[i]);
    }
    return largest;
  }

  /** Newton's method on det Δ, whose logarithmic derivative is the trace of Δ⁻¹Δ′. */
  Optional<Complex> rootNear(Complex start) {
    Complex s = start;
    for (int iteration = 0;
        iteration < NEWTON_ITERATIONS && Double.isFinite(s.abs()) && -s.re() * longestLag() < 200;
        iteration++) {
      Optional<Point> point = at(s);
      Complex step =
          point.map(regular -> Complex.ONE.over(logarithmicSlope(regular))).orElse(Complex.ZERO);
      s = s.minus(step);
      if (step.abs()
          <= (iteration < NEWTON_ITERATIONS - 1 ? 1e-13 : 1e-6)
              * s.abs()) { // a multiple root stalls early
        return Optional.of(Math.abs(s.im()) <= 1e-7 * s.abs() ? Complex.of(s.re()) : s.upper())
            .filter(root -> !isFractional() || root.im() > 0 || root.re() >= 0);
      }
    }
    return Optional.empty();
  }

  private Complex logarithmicSlope(Point point) {
    Complex s = point.s();
    Complex trace = Complex.ZERO;
    for (int i = 0; i < size; i++) {
      Kernel kernel = kernels.get(i);
      Complex below =
          s.power(kernel.order()).times(kernel.instant()).plus(Complex.of(kernel.weight()));
      trace =
          trace.plus(
              point.inverse()[i][i].times(
                  s.power(kernel.order() - 1)
                      .times(kernel.order() * kernel.weight())
                      .over(below.times(below))));
      for (Linearization.Part part : parts) {
        Complex factor = s.times(-part.lag()).exp().times(part.lag());
        for (int j = 0; j < size; j++) {
          trace = trace.plus(point.inverse()[i][j].times(factor).times(part.matrix()[j][i]));
        }
      }
    }
    return trace;
  }

  /** Σ |A| e^(−στ). */
  private double[][] magnitudes(double line, boolean withPresent) {
    double[][] sum = new double[size][size];
    for (Linearization.Part part : parts.subList(withPresent ? 0 : 1, parts.size())) {
      for (int i = 0; i < size * size; i++) {
        sum[i / size][i % size] +=
            Math.abs(part.matrix()[i / size][i % size]) * Math.exp(-line * part.lag());
      }
    }
    return sum;
  }

  /** (I − c A₀)⁻¹, which turns a jump in the rates into the jump of the states. */
  Optional<double[][]> jumpResponse() {
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size * size; i++) {
      matrix[i / size][i % size] =
          (i / size == i % size ? 1 : 0)
              - kernels.get(i / size).instant() * parts.get(0).matrix()[i / size][i % size];
    }
    return Lu.of(matrix).map(Lu::inverse);
  }

  /**
   * A modulus that no root right of the line exceeds, by a Neumann series; empty if there may be
   * none.
   */
  OptionalDouble radius(double line) {
    double[][] response = jumpResponse().orElse(null);
    double[][] all = magnitudes(line, true);
    double[][] delayed = magnitudes(line, false);
    DoublePredicate clears =
        radius -> {
          double[][] bound = new double[size][size];
          for (int i = 0; i < size * size; i++) {
            for (int k = 0; k < size; k++) {
              Kernel kernel = kernels.get(k);
              bound[i / size][i % size] +=
                  Math.abs(Objects.requireNonNull(response)[i / size][k])
                      * (kernel.instant() * delayed[k][i % size]
                          + kernel.weight() * Math.pow(radius, -kernel.order()) * all[k][i % size]);
            }
          }
          return Vectors.isFinite(bound)
              && Spectrum.of(bound).stream().allMatch(value -> value.abs() < 0.999);
        };
    int low = -200;
    int high = 800;
    if (response == null || !clears.test(Math.scalb(1.0, high))) {
      return OptionalDouble.empty();
    }
    while (high - low > 1) {
      int middle = Math.floorDiv(low + high, 2);
      if (clears.test(Math.scalb(1.0, middle))) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return OptionalDouble.of(Math.scalb(2.0, high));
  }
}
