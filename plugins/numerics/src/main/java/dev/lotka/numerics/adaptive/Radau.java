package dev.lotka.numerics.adaptive;

import static dev.lotka.numerics.adaptive.RadauTableau.MODES;
import static dev.lotka.numerics.adaptive.RadauTableau.STAGES;

import dev.lotka.numerics.flow.ExponentialSum;
import dev.lotka.numerics.flow.ImplicitEquation;
import dev.lotka.numerics.linear.ComplexLu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The L-stable collocation method Radau IIA with five stages, on the exact Jacobian: order 9 for an
 * ordinary derivative. With memory it integrates the kernel's exponentials along with the states,
 * which is Guglielmi and Hairer's route; see {@link Reservoirs} for how they are kept out of the
 * linear systems.
 */
final class Radau implements Stepper {
  private static final int ITERATIONS = 12;

  /** Newton's method ends when its remaining error is this fraction of what the step may make. */
  private static final double NEWTON_SHARE = 0.003;

  /** The step before gives the first guess, unless it is this much shorter. */
  private static final double EXTRAPOLATION = 4;

  private final Flow flow;
  private final Accuracy accuracy;
  private final int n;
  private final Reservoirs[] memory;
  private final ComplexLu[] systems = new ComplexLu[MODES];
  private final double[][] changeRe;
  private final double[][] changeIm;
  private final double[][] correctionRe;
  private final double[][] correctionIm;
  private final double[][] changes;
  private final double[][] rates;
  private final double[] u;
  private final double[] end;
  private final double[] scratch;
  private final double[] allowed;
  private @Nullable Collocation before;
  private @Nullable Collocation curve;
  private int worst;

  Radau(Flow flow, Accuracy accuracy, List<ExponentialSum> kernels) {
    this.flow = flow;
    this.accuracy = accuracy;
    n = flow.size;
    memory = kernels.stream().map(Reservoirs::new).toArray(Reservoirs[]::new);
    Arrays.setAll(systems, m -> new ComplexLu(n));
    changeRe = new double[MODES][n];
    changeIm = new double[MODES][n];
    correctionRe = new double[MODES][n];
    correctionIm = new double[MODES][n];
    changes = new double[STAGES][n];
    rates = new double[STAGES][n];
    u = new double[n];
    end = new double[n];
    scratch = new double[n];
    allowed = new double[n];
  }

  @Override
  public double[] restart(double t, double[] start) {
    double[] factor = Arrays.stream(memory).mapToDouble(Reservoirs::instant).toArray();
    System.arraycopy(Vectors.norm(factor) == 0 ? start : jump(t, start, factor), 0, u, 0, n);
    flow.rates(t, u, scratch);
    for (int i = 0; i < n; i++) {
      memory[i].rate = scratch[i];
    }
    before = null;
    return u.clone();
  }

  /** Where the rate jumps, the instant part of the kernel makes the state jump with it. */
  private double[] jump(double t, double[] start, double[] factor) {
    ImplicitEquation equation =
        new ImplicitEquation(
            new ImplicitEquation.Field() {
              @Override
              public void rates(double[] y, double[] out) {
                flow.rates(t, y, out);
              }

              @Override
              public double[][] slopes(double[] y) {
                double[][] matrix = new double[n][n];
                flow.linearize(t, y);
                flow.addSlopes(1, matrix);
                return matrix;
              }
            },
            n);
    double[] base =
        IntStream.range(0, n).mapToDouble(i -> start[i] - factor[i] * memory[i].rate).toArray();
    double[] near = start.clone();
    return t > 0 && equation.solve(base, factor, near)
        ? near
        : equation
            .follow(base, factor)
            .orElseThrow(() -> ImplicitEquation.noJump(t, Vectors.norm(factor)));
  }

  @Override
  public double attempt(double t, double h) {
    for (Reservoirs reservoirs : memory) {
      reservoirs.prepare(h);
    }
    guess(h);
    if (!decompose(h) || !converge(t, h)) {
      return Double.NaN;
    }
    Collocation polynomial = new Collocation(t, h, u, changes);
    curve = polynomial;
    // The error is the system's response to the defect.
    double[] error = correctionRe[0];
    for (int i = 0; i < n; i++) {
      end[i] = u[i] + changes[STAGES - 1][i];
      memory[i].settle(changeRe, changeIm, i);
      error[i] = memory[i].defect(h);
    }
    Arrays.fill(scratch, 0);
    systems[0].solve(error, scratch);
    double largest = 0;
    for (int i = 0; i < n; i++) {
      // A stiff state ends a step accurately even where the polynomial is poor in between.
      double ratio =
          Math.max(
                  Math.abs(error[i]), before == null ? 0 : polynomial.interpolationError(i, before))
              / allowed[i];
      worst = ratio >= largest ? i : worst;
      largest = Math.max(largest, ratio);
    }
    return largest;
  }

  private void guess(double h) {
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < STAGES; j++) {
        changes[j][i] =
            before != null && h < EXTRAPOLATION * before.size()
                ? before.at(i, 1 + RadauTableau.C[j] * h / before.size()) - u[i]
                : 0;
      }
    }
    toModes(changes, changeRe, changeIm);
  }

  private void toModes(double[][] stages, double[][] re, double[][] im) {
    for (int m = 0; m < MODES; m++) {
      for (int i = 0; i < n; i++) {
        double sumRe = 0;
        double sumIm = 0;
        for (int j = 0; j < STAGES; j++) {
          sumRe += RadauTableau.TO_MODE_RE[m][j] * stages[j][i];
          sumIm += RadauTableau.TO_MODE_IM[m][j] * stages[j][i];
        }
        re[m][i] = sumRe;
        im[m][i] = sumIm;
      }
    }
  }

  private boolean decompose(double h) {
    for (int i = 0; i < n; i++) {
      scratch[i] =
          Math.max(
              1e-100, Math.min(1e100, accuracy.allowed(i, u[i], u[i] + h * memory[i].rate, h)));
    }
    for (int m = 0; m < MODES; m++) {
      for (int i = 0; i < n; i++) {
        Arrays.fill(systems[m].re()[i], 0);
        Arrays.fill(systems[m].im()[i], 0);
        systems[m].re()[i][i] = memory[i].gainRe[m];
        systems[m].im()[i][i] = memory[i].gainIm[m];
      }
      flow.addSlopes(-1, systems[m].re());
      if (!systems[m].decompose(scratch)) {
        return false;
      }
    }
    return true;
  }

  /** The simplified Newton iteration, one linear system per mode. */
  private boolean converge(double t, double h) {
    double previous = Double.NaN;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      for (int j = 0; j < STAGES; j++) {
        for (int i = 0; i < n; i++) {
          scratch[i] = u[i] + changes[j][i];
        }
        flow.rates(t + RadauTableau.C[j] * h, scratch, rates[j]);
      }
      toModes(rates, correctionRe, correctionIm);
      for (int m = 0; m < MODES; m++) {
        for (int i = 0; i < n; i++) {
          correctionRe[m][i] -= memory[i].rateRe(m, changeRe[m][i], changeIm[m][i]);
          correctionIm[m][i] -= memory[i].rateIm(m, changeRe[m][i], changeIm[m][i]);
        }
        systems[m].solve(correctionRe[m], correctionIm[m]);
      }
      double size = correct(h);
      double ratio = size / previous;
      if (size < NEWTON_SHARE / 10 || (ratio < 1 && size * ratio / (1 - ratio) < NEWTON_SHARE)) {
        return true;
      }
      // States that start from zero appear one per iteration, so the first few may not contract.
      if (!Double.isFinite(size) || (ratio > 0.9 && iteration > 2)) {
        return size < 1;
      }
      previous = size;
    }
    return false;
  }

  /** Applies the corrections, and returns the largest over what is allowed. */
  private double correct(double h) {
    double size = 0;
    for (int i = 0; i < n; i++) {
      double largest = 0;
      for (int m = 0; m < MODES; m++) {
        changeRe[m][i] += correctionRe[m][i];
        changeIm[m][i] += correctionIm[m][i];
      }
      for (int j = 0; j < STAGES; j++) {
        double change = 0;
        for (int m = 0; m < MODES; m++) {
          change +=
              RadauTableau.TO_STAGE_RE[j][m] * changeRe[m][i]
                  - RadauTableau.TO_STAGE_IM[j][m] * changeIm[m][i];
        }
        largest = Math.max(largest, Math.abs(change - changes[j][i]));
        changes[j][i] = change;
      }
      allowed[i] = accuracy.allowed(i, u[i], u[i] + changes[STAGES - 1][i], h);
      worst = largest / allowed[i] >= size ? i : worst;
      size = Math.max(size, largest / allowed[i]);
    }
    return size;
  }

  @Override
  public double[] end() {
    return end;
  }

  @Override
  public Curve curve() {
    return Objects.requireNonNull(curve);
  }

  @Override
  public void accept() {
    for (int i = 0; i < n; i++) {
      memory[i].advance();
      u[i] = end[i];
    }
    before = curve;
  }

  @Override
  public double exponent() {
    return STAGES + 1;
  }

  @Override
  public int worst() {
    return worst;
  }
}
