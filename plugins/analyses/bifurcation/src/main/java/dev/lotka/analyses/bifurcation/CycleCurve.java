package dev.lotka.analyses.bifurcation;

import dev.lotka.analyses.bifurcation.PseudoArclength.Node;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/**
 * Periodic orbits by collocation on an adaptive mesh; u is the states at the mesh points, the
 * period and the parameter.
 */
final class CycleCurve implements Manifold {
  static final int FEWEST_INTERVALS = 20;

  /** The linear systems are stored dense, so the unknowns are limited. */
  private static final int UNKNOWNS = 900;

  /** The error allowed on one interval, in the states' scales. */
  private static final double TOLERANCE = 1e-9;

  /**
   * A multiplier this near to the unit circle is on it; and if the one that must be 1 misses by
   * this root, none is trusted.
   */
  private static final double NEUTRAL = 1e-8;

  private final Family family;
  private final int n;
  private double[] mesh =
      IntStream.rangeClosed(0, FEWEST_INTERVALS)
          .mapToDouble(j -> (double) j / FEWEST_INTERVALS)
          .toArray();

  CycleCurve(Family family) {
    this.family = family;
    n = family.size;
  }

  private int intervals() {
    return mesh.length - 1;
  }

  static double period(double[] u) {
    return u[u.length - 2];
  }

  private double[] point(double[] u, int j) {
    return Arrays.copyOfRange(u, j % intervals() * n, j % intervals() * n + n);
  }

  /** The phase condition asks that a correction be orthogonal to the flow along the orbit. */
  @Override
  public boolean linearize(double[] u, double[] residual, double[][] matrix) {
    int last = u.length - 1;
    Family.Member member = family.at(u[last]);
    UnaryOperator<double[]> byParameter = family.byParameter(u[last]);
    double[] scales = scales(u);
    for (int j = 0; j < intervals(); j++) {
      double share = mesh[j + 1] - mesh[j];
      GaussStep step =
          period(u) > 0
              ? GaussStep.of(family, member, point(u, j), share * period(u), byParameter)
                  .orElse(null)
              : null;
      if (step == null) {
        return false;
      }
      double[] rates = member.rates(point(u, j));
      for (int i = 0; i < n; i++) {
        int row = j * n + i;
        int next = (j + 1) % intervals() * n + i;
        residual[row] = step.end()[i] - u[next];
        System.arraycopy(step.slopes()[i], 0, matrix[row], j * n, n);
        matrix[row][next] = -1;
        matrix[row][last - 1] = step.slopes()[i][n] * share;
        matrix[row][last] = step.slopes()[i][n + 1];
        matrix[last - 1][row] = share * rates[i] / (scales[row] * scales[row]);
      }
    }
    return true;
  }

  @Override
  public double[] scales(double[] u) {
    double[] sizes = new double[n];
    for (int at = 0; at < u.length - 2; at++) {
      sizes[at % n] = Math.max(sizes[at % n], Math.abs(u[at]));
    }
    return IntStream.range(0, u.length)
        .mapToDouble(
            at ->
                at == u.length - 1
                    ? family.scale(u[at])
                    : at == u.length - 2
                        ? 2 * Math.abs(u[at])
                        : family.scale(at % n, sizes[at % n]) * Math.sqrt(intervals()))
        .toArray();
  }

  /**
   * The Floquet multipliers but for the one that is 1, largest first; empty where they cannot be
   * trusted.
   */
  List<Complex> multipliers(double[] u) {
    Family.Member member = family.at(u[u.length - 1]);
    double[][] monodromy =
        IntStream.range(0, n)
            .mapToObj(i -> IntStream.range(0, n).mapToDouble(j -> i == j ? 1 : 0).toArray())
            .toArray(double[][]::new);
    double volume = 1;
    for (int j = 0; j < intervals(); j++) {
      Optional<GaussStep> step =
          GaussStep.of(
              family, member, point(u, j), (mesh[j + 1] - mesh[j]) * period(u), x -> new double[n]);
      if (step.isEmpty()) {
        return List.of();
      }
      double[][] slopes = step.get().slopes();
      monodromy = Vectors.product(slopes, monodromy);
      volume *= slopes[0][0] * slopes[1][1] - slopes[0][1] * slopes[1][0];
    }
    // In the plane the determinant is the one multiplier, however ill-conditioned the product is.
    if (n == 2) {
      return List.of(Complex.of(volume));
    }
    double[] scales = scales(u);
    double[] flow = member.rates(point(u, 0));
    int pivot =
        IntStream.range(0, n)
            .boxed()
            .max(Comparator.comparingDouble(i -> Math.abs(flow[i]) / scales[i]))
            .orElseThrow();
    double[][] m = monodromy;
    if (IntStream.range(0, n)
        .anyMatch(
            i ->
                !(Math.abs(Vectors.dot(m[i], flow) - flow[i]) / scales[i]
                    <= Math.sqrt(NEUTRAL) * Math.abs(flow[pivot]) / scales[pivot]))) {
      return List.of();
    }
    int[] others = IntStream.range(0, n).filter(i -> i != pivot).toArray();
    double[][] section =
        Arrays.stream(others)
            .mapToObj(
                i ->
                    Arrays.stream(others)
                        .mapToDouble(j -> m[i][j] - flow[i] / flow[pivot] * m[pivot][j])
                        .toArray())
            .toArray(double[][]::new);
    return Spectrum.of(section).stream()
        .sorted(Comparator.comparingDouble(value -> -value.abs()))
        .toList();
  }

  @Override
  public Signature signature(double[] u) {
    List<Complex> multipliers = multipliers(u);
    double[] margins =
        multipliers.stream()
            .mapToDouble(
                value -> Math.abs(value.abs() - 1) < NEUTRAL ? 0 : Math.tanh(value.abs() - 1))
            .sorted()
            .toArray();
    return new Signature(
        multipliers.isEmpty()
            ? -1
            : (int) Arrays.stream(margins).filter(margin -> margin > 0).count(),
        margins);
  }

  /** The least and the largest value of each of the model's states. */
  double[][] extent(double[] u) {
    int pieces = 8;
    Family.Member member = family.at(u[u.length - 1]);
    List<double[]> path =
        IntStream.range(0, pieces * intervals())
            .mapToObj(
                k -> member.embed(state(u, member, k / pieces, (double) (k % pieces) / pieces)))
            .toList();
    return IntStream.of(-1, 1)
        .mapToObj(
            side ->
                IntStream.range(0, path.get(0).length)
                    .mapToDouble(
                        i ->
                            side
                                * path.stream()
                                    .mapToDouble(state -> side * state[i])
                                    .max()
                                    .orElseThrow())
                    .toArray())
        .toArray(double[][]::new);
  }

  private double[] state(double[] u, Family.Member member, int interval, double share) {
    return GaussStep.of(
            family,
            member,
            point(u, interval),
            share * (mesh[interval + 1] - mesh[interval]) * period(u),
            null)
        .map(GaussStep::end)
        .orElse(point(u, interval));
  }

  /** The orbit less its mean, in the mesh's unknowns. */
  double[] swing(double[] u) {
    double[] mean =
        IntStream.range(0, n)
            .mapToDouble(
                i ->
                    IntStream.range(0, intervals())
                        .mapToDouble(j -> u[j * n + i])
                        .average()
                        .orElseThrow())
            .toArray();
    return IntStream.range(0, u.length)
        .mapToDouble(at -> at < u.length - 2 ? u[at] - mean[at % n] : 0)
        .toArray();
  }

  /**
   * A guess on a mesh that spreads the error evenly, if the present mesh is too coarse somewhere.
   */
  Optional<Node> remeshed(Node node) {
    double[] u = node.u();
    Family.Member member = family.at(node.parameter());
    double[] need = new double[mesh.length];
    double worst = 0;
    for (int j = 0; j < intervals(); j++) {
      double[] halves =
          GaussStep.of(
                  family,
                  member,
                  state(u, member, j, 0.5),
                  (mesh[j + 1] - mesh[j]) * period(u) / 2,
                  null)
              .map(GaussStep::end)
              .orElse(point(u, j));
      double[] whole = point(u, j + 1);
      // A state that is tiny at a saddle decides the period, so its error is judged against its own
      // size.
      double error =
          IntStream.range(0, n)
              .mapToDouble(
                  i ->
                      Math.abs(halves[i] - whole[i])
                          / (Math.abs(whole[i]) + 1e-2 * family.scale(i, 0)))
              .max()
              .orElseThrow();
      double pieces = Math.pow(error / TOLERANCE, 1.0 / 9);
      worst = Math.max(worst, pieces);
      need[j + 1] = need[j] + Math.max(1.3 * pieces, 0.5);
    }
    if (worst <= 1) {
      return Optional.empty();
    }
    int count = Math.max(FEWEST_INTERVALS, (int) Math.ceil(need[intervals()]));
    if (count * n > Math.max(UNKNOWNS, 3 * FEWEST_INTERVALS * n)) {
      throw new Breakdown("it needs a finer mesh than the limit allows");
    }
    double[] times = new double[count + 1];
    double[] guess = new double[count * n + 2];
    double[] tangent = new double[guess.length];
    for (int k = 0, j = 0; k < count; k++) {
      double wanted = need[intervals()] * k / count;
      while (need[j + 1] < wanted) {
        j++;
      }
      double share = (wanted - need[j]) / (need[j + 1] - need[j]);
      times[k] = mesh[j] + share * (mesh[j + 1] - mesh[j]);
      System.arraycopy(state(u, member, j, share), 0, guess, k * n, n);
      System.arraycopy(
          Vectors.plus(
              point(node.tangent(), j),
              share,
              Vectors.plus(point(node.tangent(), j + 1), -1, point(node.tangent(), j))),
          0,
          tangent,
          k * n,
          n);
    }
    times[count] = 1;
    System.arraycopy(u, u.length - 2, guess, count * n, 2);
    System.arraycopy(node.tangent(), u.length - 2, tangent, count * n, 2);
    mesh = times;
    return Optional.of(new Node(guess, tangent));
  }
}
