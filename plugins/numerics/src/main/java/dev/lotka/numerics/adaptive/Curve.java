package dev.lotka.numerics.adaptive;

/** The dense output of one step, in the coordinates of its {@link Flow}. It never changes. */
interface Curve {
  double value(int coordinate, double t);

  default double[] all(int size, double t) {
    double[] u = new double[size];
    for (int i = 0; i < size; i++) {
      u[i] = value(i, t);
    }
    return u;
  }
}
