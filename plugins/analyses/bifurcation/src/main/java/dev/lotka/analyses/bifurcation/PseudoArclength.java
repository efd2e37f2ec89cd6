package dev.lotka.analyses.bifurcation;

import dev.lotka.api.model.Range;
import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/** Follows a {@link Manifold} by steps along its tangent, each corrected in the plane across it. */
final class PseudoArclength {
  private static final int ITERATIONS = 9;
  private static final double CONVERGED = 1e-10;

  /** In the manifold's scales. */
  private static final double SHORTEST = 1e-9;

  /**
   * A step is refused if the tangent turns by more than this, or the corrector moves by this share
   * of it.
   */
  private static final double TURN = 0.2;

  /** A point of the curve with its tangent, of unit length in the point's scales. */
  record Node(double[] u, double[] tangent) {
    double parameter() {
      return u[u.length - 1];
    }

    /** The tangent without its other parts: correcting across it keeps the parameter. */
    double[] onlyParameter() {
      return Vectors.plus(new double[u.length], tangent[u.length - 1], alongParameter(u.length));
    }

    Node reversed() {
      return new Node(u, Vectors.plus(new double[u.length], -1, tangent));
    }
  }

  private final Manifold manifold;
  private final Range between;
  private final double longest;
  private double step;

  PseudoArclength(Manifold manifold, Range between, double longest) {
    this.manifold = manifold;
    this.between = between;
    this.longest = longest;
    step = longest / 4;
  }

  static double dot(double[] a, double[] b, double[] scales) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] / scales[i] * (b[i] / scales[i]);
    }
    return sum;
  }

  static double distance(double[] a, double[] b, double[] scales) {
    double[] difference = Vectors.plus(a, -1, b);
    return Math.sqrt(dot(difference, difference, scales));
  }

  /** The direction in which only the parameter grows. */
  static double[] alongParameter(int size) {
    return IntStream.range(0, size).mapToDouble(i -> i == size - 1 ? 1 : 0).toArray();
  }

  /**
   * The point of the curve in the plane through the guess across the direction, with a tangent on
   * that side.
   */
  Optional<Node> correct(double[] guess, double[] direction) {
    int n = guess.length;
    double[] scales = manifold.scales(guess);
    double[] u = guess.clone();
    Lu lu = new Lu(n);
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      double[] change = new double[n];
      double[][] matrix = lu.matrix();
      Arrays.stream(matrix).forEach(row -> Arrays.fill(row, 0));
      if (!manifold.linearize(u, change, matrix)) {
        return Optional.empty();
      }
      for (int j = 0; j < n; j++) {
        for (int i = 0; i < n - 1; i++) {
          matrix[i][j] *= scales[j];
        }
        matrix[n - 1][j] = direction[j] / scales[j];
      }
      if (!lu.decompose() || !Vectors.isFinite(lu.solve(change))) {
        return Optional.empty();
      }
      Arrays.setAll(u, i -> u[i] - change[i] * scales[i]);
      u[n - 1] = inRange(u[n - 1]);
      if (Vectors.norm(change) < CONVERGED) {
        u[n - 1] =
            Arrays.stream(direction, 0, n - 1).allMatch(part -> part == 0)
                ? guess[n - 1]
                : u[n - 1];
        double[] tangent = lu.solve(alongParameter(n));
        double length = Vectors.length(tangent);
        Arrays.setAll(tangent, i -> tangent[i] * scales[i] / length);
        manifold.tidy(guess, u, scales);
        manifold.tidy(u, tangent, scales);
        return Optional.of(new Node(u, tangent));
      }
    }
    return Optional.empty();
  }

  double inRange(double p) {
    return Math.max(between.low(), Math.min(between.high(), p));
  }

  /** Bounds the next step. */
  void shorten(double most) {
    step = Math.min(step, most);
  }

  /** Whether the curve leaves the parameter's range here. */
  boolean atEnd(Node node) {
    double slope = node.tangent()[node.u().length - 1];
    return (node.parameter() <= between.low() && slope < 0)
        || (node.parameter() >= between.high() && slope > 0);
  }

  /** The next point; empty if no step succeeds. */
  Optional<Node> next(Node from) {
    int last = from.u().length - 1;
    double[] scales = manifold.scales(from.u());
    for (; step > SHORTEST; step /= 2) {
      double p = from.parameter() + step * from.tangent()[last];
      double end = inRange(p);
      double taken = end == p ? step : (end - from.parameter()) / from.tangent()[last];
      double[] guess = Vectors.plus(from.u(), taken, from.tangent());
      guess[last] = end;
      Node found = correct(guess, end == p ? from.tangent() : from.onlyParameter()).orElse(null);
      if (found != null) {
        double turn =
            Math.acos(
                Math.min(
                    1,
                    dot(from.tangent(), found.tangent(), scales)
                        / Math.sqrt(
                            dot(found.tangent(), found.tangent(), scales)
                                * dot(from.tangent(), from.tangent(), scales))));
        if (turn < TURN && distance(found.u(), guess, scales) < TURN * taken + CONVERGED) {
          step = Math.min(longest, turn < TURN / 2 ? 1.6 * step : step);
          return Optional.of(found);
        }
      }
    }
    step = longest / 4;
    return Optional.empty();
  }
}
