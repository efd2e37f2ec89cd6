package dev.lotka.numerics.adaptive;

import dev.lotka.numerics.flow.ExponentialSum;
import dev.lotka.numerics.linear.Vectors;

/**
 * The memory of one state under {@link Radau}: y = y₀ + c f + Σ w z, where each z′ = f − s z. The z
 * are linear, so their stages are eliminated exactly. In a mode with eigenvalue μ of (hA)⁻¹, what
 * is left is f̂ = gain · Δŷ + bias; for an ordinary derivative, the gain is μ and the bias 0.
 */
final class Reservoirs {
  final double[] gainRe = new double[RadauTableau.MODES];
  final double[] gainIm = new double[RadauTableau.MODES];
  final double[] biasRe = new double[RadauTableau.MODES];
  final double[] biasIm = new double[RadauTableau.MODES];

  /** The rate at the present point, as the integral equation implies it. */
  double rate;

  private final ExponentialSum kernel;
  private final double[] z;
  private final double[] rateRe = new double[RadauTableau.MODES];
  private final double[] rateIm = new double[RadauTableau.MODES];

  /** 1/(μ + s), by mode and term. */
  private final double[][] responseRe;

  private final double[][] responseIm;

  Reservoirs(ExponentialSum kernel) {
    this.kernel = kernel;
    z = new double[kernel.rates().length];
    responseRe = new double[RadauTableau.MODES][z.length];
    responseIm = new double[RadauTableau.MODES][z.length];
  }

  double instant() {
    return kernel.instant();
  }

  /** Computes gain and bias for a step of size h. */
  void prepare(double h) {
    double[] s = kernel.rates();
    double[] w = kernel.weights();
    for (int m = 0; m < RadauTableau.MODES; m++) {
      double b = RadauTableau.EIGENVALUE_IM[m];
      double sumRe = kernel.instant();
      double sumIm = 0;
      double leakRe = kernel.instant() * rate;
      double leakIm = 0;
      for (int k = 0; k < z.length; k++) {
        double a = RadauTableau.EIGENVALUE_RE[m] + h * s[k];
        double scale = h / (a * a + b * b);
        double re = a * scale;
        double im = -b * scale;
        responseRe[m][k] = re;
        responseIm[m][k] = im;
        sumRe += w[k] * re;
        sumIm += w[k] * im;
        double leak = w[k] * (s[k] * z[k]);
        leakRe += leak * re;
        leakIm += leak * im;
      }
      double slope = sumIm / sumRe;
      gainRe[m] = 1 / (sumRe + sumIm * slope);
      gainIm[m] = -slope * gainRe[m];
      double re = leakRe * gainRe[m] - leakIm * gainIm[m];
      double im = leakRe * gainIm[m] + leakIm * gainRe[m];
      biasRe[m] = re * RadauTableau.CONSTANT_RE[m] - im * RadauTableau.CONSTANT_IM[m];
      biasIm[m] = re * RadauTableau.CONSTANT_IM[m] + im * RadauTableau.CONSTANT_RE[m];
    }
  }

  double rateRe(int m, double changeRe, double changeIm) {
    return gainRe[m] * changeRe - gainIm[m] * changeIm + biasRe[m];
  }

  double rateIm(int m, double changeRe, double changeIm) {
    return gainRe[m] * changeIm + gainIm[m] * changeRe + biasIm[m];
  }

  /**
   * Takes the modes of the state's change in the prepared step, for {@link #defect} and {@link
   * #advance}.
   */
  void settle(double[][] changeRe, double[][] changeIm, int state) {
    for (int m = 0; m < RadauTableau.MODES; m++) {
      rateRe[m] = rateRe(m, changeRe[m][state], changeIm[m][state]);
      rateIm[m] = rateIm(m, changeRe[m][state], changeIm[m][state]);
    }
  }

  /**
   * By how much the step's polynomials miss the rates at its start, those of each z too, as the
   * defect in f that would have the same effect. The z matter: even a constant f makes the state
   * grow like t^ν.
   */
  double defect(double h) {
    double effect =
        kernel.instant()
            * (rate
                - Vectors.dot(RadauTableau.AT_START_RE, rateRe)
                + Vectors.dot(RadauTableau.AT_START_IM, rateIm));
    for (int k = 0; k < z.length; k++) {
      double leak = kernel.rates()[k] * z[k];
      double missed = rate - leak;
      for (int m = 0; m < RadauTableau.MODES; m++) {
        double re = changeRe(m, k, leak);
        double im = changeIm(m, k, leak);
        missed -=
            (RadauTableau.AT_START_RE[m]
                        * (RadauTableau.EIGENVALUE_RE[m] * re - RadauTableau.EIGENVALUE_IM[m] * im)
                    - RadauTableau.AT_START_IM[m]
                        * (RadauTableau.EIGENVALUE_RE[m] * im + RadauTableau.EIGENVALUE_IM[m] * re))
                / h;
      }
      effect += kernel.weights()[k] * responseRe[0][k] * missed;
    }
    return effect * gainRe[0];
  }

  /** Moves to the end of the step. */
  void advance() {
    double[] last = RadauTableau.TO_STAGE_RE[RadauTableau.STAGES - 1];
    rate = Vectors.dot(last, rateRe);
    for (int k = 0; k < z.length; k++) {
      double leak = kernel.rates()[k] * z[k];
      for (int m = 0; m < RadauTableau.MODES; m++) {
        z[k] += last[m] * changeRe(m, k, leak);
      }
    }
  }

  /** A mode of the change of a z: (f̂ − s z)/(μ + s). */
  private double changeRe(int m, int k, double leak) {
    return (rateRe[m] - leak * RadauTableau.CONSTANT_RE[m]) * responseRe[m][k]
        - (rateIm[m] - leak * RadauTableau.CONSTANT_IM[m]) * responseIm[m][k];
  }

  private double changeIm(int m, int k, double leak) {
    return (rateRe[m] - leak * RadauTableau.CONSTANT_RE[m]) * responseIm[m][k]
        + (rateIm[m] - leak * RadauTableau.CONSTANT_IM[m]) * responseRe[m][k];
  }
}
