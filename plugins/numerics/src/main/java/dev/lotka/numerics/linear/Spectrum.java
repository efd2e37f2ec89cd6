package dev.lotka.numerics.linear;

import dev.lotka.api.plugin.Breakdown;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** Eigenvalues of a real matrix whose entries are known only to some accuracy. */
public final class Spectrum {
  /** How many perturbed copies of the matrix show how far its eigenvalues can move. */
  private static final int PROBES = 4;

  /** A few probes underestimate the worst case. */
  private static final double SAFETY = 10;

  private static final double EPSILON = Math.ulp(1.0);

  /** An eigenvalue, and an estimate of how far the true one may lie from it. */
  public record Eigenvalue(Complex value, double error) {}

  private Spectrum() {}

  /**
   * The eigenvalues, each with an error that allows for its sensitivity: a defective one moves by a
   * root of the perturbation. Blocks that do not feed back on each other are treated apart, so a
   * fast state does not blur a slow one.
   *
   * @param radii how far each entry may be wrong
   */
  public static List<Eigenvalue> of(double[][] matrix, double[][] radii) {
    if (!Vectors.isFinite(matrix) || !Vectors.isFinite(radii)) {
      throw new Breakdown("the matrix has an entry that is not finite");
    }
    List<Eigenvalue> all = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    for (int[] block : blocks(matrix, radii)) {
      int n = block.length;
      double[][] a = part(matrix, block);
      double[][] r = part(radii, block);
      if (n == 1) {
        all.add(new Eigenvalue(Complex.of(a[0][0] + 0.0), r[0][0]));
        continue;
      }
      balance(a, r);
      double rounding = EPSILON * Arrays.stream(a).mapToDouble(Vectors::norm).max().orElse(0);
      List<Complex> values = values(a);
      double[] moves = new double[n];
      for (int probe = 0; probe < PROBES; probe++) {
        double[][] shaken = new double[n][n];
        for (int i = 0; i < n * n; i++) {
          shaken[i / n][i % n] =
              a[i / n][i % n] + (r[i / n][i % n] + 2 * rounding) * random.nextDouble(-1, 1);
        }
        List<Complex> moved = values(shaken);
        for (int i = 0; i < n; i++) {
          Complex value = values.get(i);
          moves[i] =
              Math.max(
                  moves[i],
                  moved.stream()
                      .mapToDouble(other -> other.minus(value).abs())
                      .min()
                      .orElseThrow());
        }
      }
      for (int i = 0; i < n; i++) {
        all.add(new Eigenvalue(values.get(i), SAFETY * moves[i] + n * rounding));
      }
    }
    return all;
  }

  /** The eigenvalues alone. */
  public static List<Complex> of(double[][] matrix) {
    double[][] a = Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new);
    balance(a, new double[a.length][a.length]);
    return values(a);
  }

  /** The eigenvalues of a complex matrix. */
  public static List<Complex> of(Complex[][] matrix) {
    // The real form has each eigenvalue and its conjugate. Moved far enough up, the two sets do not
    // mix.
    int n = matrix.length;
    double[][] real = new double[2 * n][2 * n];
    for (int k = 0; k < n * n; k++) {
      Complex entry = matrix[k / n][k % n];
      real[k / n][k % n] = entry.re();
      real[n + k / n][n + k % n] = entry.re();
      real[n + k / n][k % n] = entry.im();
      real[k / n][n + k % n] = -entry.im();
    }
    double lift = 2 * of(real).stream().mapToDouble(Complex::abs).max().orElse(0);
    for (int i = 0; i < n; i++) {
      real[n + i][i] += lift;
      real[i][n + i] -= lift;
    }
    return of(real).stream()
        .sorted(Comparator.comparingDouble(value -> -value.im()))
        .limit(n)
        .map(value -> new Complex(value.re(), value.im() - lift))
        .toList();
  }

  /** The unit vector v that makes vᵀ A v largest. */
  public static double[] leadingDirection(double[][] matrix) {
    int n = matrix.length;
    DMatrixRMaj symmetric = new DMatrixRMaj(n, n);
    Arrays.setAll(symmetric.data, k -> matrix[k / n][k % n] + matrix[k % n][k / n]);
    EigenDecomposition_F64<DMatrixRMaj> qr = DecompositionFactory_DDRM.eig(n, true, true);
    if (!qr.decompose(symmetric)) {
      throw new Breakdown("the eigenvalues did not converge");
    }
    return qr.getEigenVector(
            IntStream.range(0, n)
                .boxed()
                .max(Comparator.comparingDouble(i -> qr.getEigenvalue(i).real))
                .orElseThrow())
        .getData();
  }

  /** Sizes of the states in which the matrix's rows and columns match. */
  public static double[] units(double[][] matrix) {
    return balance(
        Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new),
        new double[matrix.length][matrix.length]);
  }

  private static List<Complex> values(double[][] a) {
    double size = Arrays.stream(a).mapToDouble(Vectors::norm).max().orElse(0);
    if (size == 0) {
      return Collections.nCopies(a.length, Complex.of(0));
    }
    double unit = Math.scalb(1.0, Math.getExponent(size));
    DMatrixRMaj scaled = new DMatrixRMaj(a);
    Arrays.setAll(scaled.data, i -> scaled.data[i] / unit);
    EigenDecomposition_F64<DMatrixRMaj> qr = DecompositionFactory_DDRM.eig(a.length, false, false);
    if (!qr.decompose(scaled)) {
      throw new Breakdown("the eigenvalues did not converge");
    }
    return IntStream.range(0, a.length)
        .mapToObj(qr::getEigenvalue)
        .map(z -> new Complex(z.real * unit + 0.0, z.imaginary * unit + 0.0))
        .toList();
  }

  /** The strongly connected components of the matrix's graph. */
  public static List<int[]> blocks(double[][] matrix, double[][] radii) {
    int n = matrix.length;
    BitSet[] reach = new BitSet[n];
    for (int i = 0; i < n; i++) {
      reach[i] = new BitSet(n);
      for (int j = 0; j < n; j++) {
        reach[i].set(j, i == j || matrix[i][j] != 0 || radii[i][j] != 0);
      }
    }
    for (int k = 0; k < n; k++) {
      for (BitSet row : reach) {
        if (row.get(k)) {
          row.or(reach[k]);
        }
      }
    }
    return IntStream.range(0, n)
        .mapToObj(i -> Map.entry(i, reach[i].stream().filter(j -> reach[j].get(i)).toArray()))
        .filter(block -> block.getValue()[0] == block.getKey())
        .map(Map.Entry::getValue)
        .toList();
  }

  /** The given rows and columns. */
  public static double[][] part(double[][] matrix, int[] block) {
    return Arrays.stream(block)
        .mapToObj(i -> Arrays.stream(block).mapToDouble(j -> matrix[i][j]).toArray())
        .toArray(double[][]::new);
  }

  /**
   * Rescales the states by powers of two until rows and columns match, so that units do not matter.
   */
  private static double[] balance(double[][] a, double[][] radii) {
    double[] units = new double[a.length];
    Arrays.fill(units, 1);
    boolean changed = true;
    for (int sweep = 0; changed && sweep < 100; sweep++) {
      changed = false;
      for (int i = 0; i < a.length; i++) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < a.length; j++) {
          row += j == i ? 0 : Math.abs(a[i][j]) + radii[i][j];
          column += j == i ? 0 : Math.abs(a[j][i]) + radii[j][i];
        }
        int shift =
            row == 0 || column == 0 ? 0 : (Math.getExponent(row) - Math.getExponent(column)) / 2;
        changed |= shift != 0;
        units[i] = Math.scalb(units[i], shift);
        for (double[][] matrix : List.of(a, radii)) {
          for (int j = 0; shift != 0 && j < a.length; j++) {
            matrix[i][j] = Math.scalb(matrix[i][j], -shift);
            matrix[j][i] = Math.scalb(matrix[j][i], shift);
          }
        }
      }
    }
    return units;
  }
}
