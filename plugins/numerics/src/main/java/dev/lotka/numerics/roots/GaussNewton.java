package dev.lotka.numerics.roots;

import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** Finds roots without proving them, also where the Jacobian is singular or not square. */
final class GaussNewton {
  /** Enough for the linear convergence to a multiple root. */
  private static final int ITERATIONS = 200;

  /** A singular value of the scaled Jacobian below this may be zero at the true root. */
  private static final double SINGULAR = 1e-5;

  /** How far, relative to the point, a second root is sought along a singular direction. */
  private static final double PROBE = 0.02;

  private final Face face;

  GaussNewton(Face face) {
    this.face = face;
  }

  /**
   * A point of the search box where the equations vanish to rounding, if the iteration reaches one.
   */
  Optional<double[]> solve(double[] start) {
    Interval[] box = face.box();
    double[] x = start.clone();
    for (int iteration = 0; iteration < ITERATIONS && !face.equations().isEmpty(); iteration++) {
      double[] residual = Interval.middles(face.values(Interval.of(x)));
      double[] sizes = sizes(x);
      double[][] slopes = scaledJacobian(x, sizes, residual);
      if (!Vectors.isFinite(slopes) || !Vectors.isFinite(residual) || Vectors.norm(residual) == 0) {
        break;
      }
      DMatrixRMaj inverse = new DMatrixRMaj(x.length, residual.length);
      CommonOps_DDRM.pinv(new DMatrixRMaj(slopes), inverse);
      DMatrixRMaj step = CommonOps_DDRM.mult(inverse, new DMatrixRMaj(residual), null);
      boolean moved = false;
      for (int i = 0; i < x.length; i++) {
        double next =
            Math.max(box[i].low(), Math.min(box[i].high(), x[i] - step.get(i) * sizes[i]));
        moved |= Math.abs(next - x[i]) > 4 * Math.ulp(next);
        x[i] = next;
      }
      if (!moved) {
        break;
      }
    }
    double[] cleaned =
        IntStream.range(0, x.length)
            .mapToDouble(
                i -> Math.abs(x[i]) < 1e-14 * face.scales()[i] && box[i].contains(0) ? 0 : x[i])
            .toArray();
    return Stream.of(cleaned, x).filter(this::vanishes).findFirst();
  }

  private boolean vanishes(double[] x) {
    Interval[] around =
        Arrays.stream(x)
            .mapToObj(
                value ->
                    value == 0
                        ? Interval.ZERO
                        : Interval.of(value).widened(1e-13 * Math.abs(value)))
            .toArray(Interval[]::new);
    Interval[] near = face.values(around);
    Interval[] at = face.values(Interval.of(x));
    // Across a jump or a pole, a change of sign is no root.
    return IntStream.range(0, at.length)
        .allMatch(i -> (near[i].continuous() ? near[i] : at[i]).contains(0) && at[i].isBounded());
  }

  /** Whether roots go on from this one along a direction in which the Jacobian is singular. */
  boolean liesOnContinuum(double[] root) {
    if (face.equations().isEmpty()) {
      return root.length > 0;
    }
    double[] sizes = sizes(root);
    double[][] slopes = scaledJacobian(root, sizes, new double[face.equations().size()]);
    if (!Vectors.isFinite(slopes)) {
      return false;
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(false, true, false);
    if (!svd.decompose(new DMatrixRMaj(slopes))) {
      return false;
    }
    double[] values = svd.getSingularValues();
    DMatrixRMaj directions = svd.getV(null, false);
    for (int k = 0; k < root.length; k++) {
      if (k < svd.numberOfSingularValues() && values[k] > SINGULAR) {
        continue;
      }
      for (double side : new double[] {PROBE, -PROBE}) {
        double[] direction = CommonOps_DDRM.extractColumn(directions, k, null).getData();
        double[] start =
            IntStream.range(0, root.length)
                .mapToDouble(i -> root[i] + side * direction[i] * sizes[i])
                .toArray();
        double distance =
            solve(start)
                .map(
                    other ->
                        IntStream.range(0, root.length)
                            .mapToDouble(i -> Math.pow((other[i] - root[i]) / sizes[i], 2))
                            .sum())
                .map(Math::sqrt)
                .orElse(0.0);
        if (distance > PROBE / 2 && distance < 1.5 * PROBE) {
          return true;
        }
      }
    }
    return false;
  }

  private double[] sizes(double[] x) {
    return IntStream.range(0, x.length)
        .mapToDouble(i -> Math.max(Math.abs(x[i]), face.scales()[i]))
        .toArray();
  }

  /** The Jacobian in relative units with each row of size one; the residual is scaled to match. */
  private double[][] scaledJacobian(double[] x, double[] sizes, double[] residual) {
    double[][] slopes =
        Arrays.stream(face.jacobian(Interval.of(x)))
            .map(Interval::middles)
            .toArray(double[][]::new);
    for (int i = 0; i < slopes.length; i++) {
      double[] row = slopes[i];
      Arrays.setAll(row, j -> row[j] * sizes[j]);
      double size = Vectors.norm(row);
      if (size > 0) {
        Arrays.setAll(row, j -> row[j] / size);
        residual[i] /= size;
      }
    }
    return slopes;
  }
}
