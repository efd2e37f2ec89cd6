package dev.lotka.numerics.adaptive;

/**
 * Dormand and Prince's explicit pair of order 8, with dense output of order 7: twelve evaluations a
 * step.
 */
final class DormandPrince implements Stepper {
  private static final int STAGES = 12;

  private final Flow flow;
  private final Accuracy accuracy;
  private final int n;
  private final double[][] k;
  private final double[] u;
  private final double[] end;
  private final double[] stage;
  private double t;
  private double h;
  private boolean accepted;
  private int worst;

  DormandPrince(Flow flow, Accuracy accuracy) {
    this.flow = flow;
    this.accuracy = accuracy;
    n = flow.size;
    k = new double[DormandPrinceTableau.C.length][n];
    u = new double[n];
    end = new double[n];
    stage = new double[n];
  }

  @Override
  public double[] restart(double time, double[] start) {
    System.arraycopy(start, 0, u, 0, n);
    flow.rates(time, u, k[0]);
    accepted = false;
    return start;
  }

  @Override
  public double attempt(double time, double size) {
    if (accepted) {
      System.arraycopy(end, 0, u, 0, n);
      System.arraycopy(k[STAGES], 0, k[0], 0, n);
      accepted = false;
    }
    t = time;
    h = size;
    for (int s = 1; s <= STAGES; s++) {
      evaluate(s, s == STAGES ? end : stage);
    }
    double largest5 = 0;
    double largest3 = 0;
    for (int i = 0; i < n; i++) {
      double allowed = accuracy.allowed(i, u[i], end[i], h);
      double error5 = Math.abs(h * weighted(DormandPrinceTableau.E5, i)) / allowed;
      if (!Double.isFinite(end[i] + k[STAGES][i])) {
        worst = i;
        return Double.NaN;
      }
      worst = error5 >= largest5 ? i : worst;
      largest5 = Math.max(largest5, error5);
      largest3 = Math.max(largest3, Math.abs(h * weighted(DormandPrinceTableau.E3, i)) / allowed);
    }
    return largest5 == 0
        ? 0
        : largest5 / Math.sqrt(1 + 0.01 * (largest3 / largest5) * (largest3 / largest5));
  }

  private void evaluate(int s, double[] point) {
    double[] weights = DormandPrinceTableau.A[s];
    int i = 0;
    // Three sums at once, as each addition would otherwise wait for the one before it.
    for (; i + 2 < n; i += 3) {
      double first = 0;
      double second = 0;
      double third = 0;
      for (int j = 0; j < weights.length; j++) {
        double[] rates = k[j];
        first += weights[j] * rates[i];
        second += weights[j] * rates[i + 1];
        third += weights[j] * rates[i + 2];
      }
      point[i] = u[i] + h * first;
      point[i + 1] = u[i + 1] + h * second;
      point[i + 2] = u[i + 2] + h * third;
    }
    for (; i < n; i++) {
      point[i] = u[i] + h * weighted(weights, i);
    }
    flow.rates(t + DormandPrinceTableau.C[s] * h, point, k[s]);
  }

  private double weighted(double[] weights, int i) {
    double sum = 0;
    for (int s = 0; s < weights.length; s++) {
      sum += weights[s] * k[s][i];
    }
    return sum;
  }

  @Override
  public double[] end() {
    return end;
  }

  @Override
  public Curve curve() {
    for (int s = STAGES + 1; s < k.length; s++) {
      evaluate(s, stage);
    }
    double[] c = new double[8 * n];
    for (int i = 0; i < n; i++) {
      double rise = end[i] - u[i];
      c[8 * i] = u[i];
      c[8 * i + 1] = rise;
      c[8 * i + 2] = h * k[0][i] - rise;
      c[8 * i + 3] = 2 * rise - h * (k[0][i] + k[STAGES][i]);
      for (int j = 0; j < 4; j++) {
        c[8 * i + 4 + j] = h * weighted(DormandPrinceTableau.D[j], i);
      }
    }
    double start = t;
    double size = h;
    return (i, time) -> {
      double x = (time - start) / size;
      double value = 0;
      for (int j = 7; j >= 1; j--) {
        value = (value + c[8 * i + j]) * (j % 2 == 1 ? x : 1 - x);
      }
      return c[8 * i] + value;
    };
  }

  @Override
  public void accept() {
    accepted = true;
  }

  @Override
  public double exponent() {
    return 8;
  }

  @Override
  public int worst() {
    return worst;
  }
}
