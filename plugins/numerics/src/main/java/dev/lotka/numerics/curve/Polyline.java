package dev.lotka.numerics.curve;

/** Points joined in order; NaN makes a gap. */
public record Polyline(double[] x, double[] y) {
  public boolean isEmpty() {
    return x.length == 0;
  }

  /** The points at these indices. */
  public Polyline pick(int[] indices) {
    return new Polyline(Thinning.pick(x, indices), Thinning.pick(y, indices));
  }
}
