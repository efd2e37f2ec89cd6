package dev.lotka.numerics.flow;

import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.numerics.linear.Vectors;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The solution so far, piece by piece, as far back as the longest lag reaches. */
public final class Past {
  /** The solution on one step. */
  public interface Piece {
    /** When the step ends; it begins where the one before it ends. */
    double end();

    double value(int state, double t);
  }

  private final int size;
  private final int[] states;
  private final double[] lags;
  private final double longest;
  private final Problem.History history;
  private final double[] before;
  private final List<Piece> pieces = new ArrayList<>();

  public Past(Problem problem) {
    size = problem.size();
    states = problem.equations().delays().stream().mapToInt(Equations.Delay::state).toArray();
    lags = problem.lags();
    longest = Vectors.norm(lags);
    history = problem.history();
    before = new double[size];
  }

  public double shortestLag() {
    return Arrays.stream(lags).min().orElse(Double.POSITIVE_INFINITY);
  }

  /**
   * Appends a piece; a lag shorter than the step needs a provisional one while the step is taken.
   */
  public void add(Piece piece) {
    pieces.add(piece);
  }

  public void removeLast() {
    pieces.remove(pieces.size() - 1);
  }

  /** Forgets what no lag reaches from this time on. */
  public void forgetBefore(double now) {
    int half = pieces.size() / 2;
    if (half > 0 && pieces.get(half).end() < now - longest) {
      pieces.subList(0, half).clear();
    }
  }

  /**
   * Writes the delayed states for time t after the present ones.
   *
   * @param inside a time inside the step being taken; where the past jumps, it picks the side
   */
  public void fill(double t, double inside, double[] variables) {
    for (int k = 0; k < lags.length; k++) {
      double then = t - lags[k];
      double nudged =
          then + Math.copySign(Math.min(Math.abs(inside - t), 1e-13 * (t + lags[k])), inside - t);
      if (nudged < 0 || pieces.isEmpty()) {
        history.at(Math.min(then, -Double.MIN_NORMAL), before);
        variables[size + k] = before[states[k]];
      } else {
        int at = indexAt(nudged);
        Piece piece = pieces.get(at);
        // The nudge may have passed a piece so short that it must not be extrapolated.
        variables[size + k] =
            piece.value(
                states[k],
                Math.min(piece.end(), Math.max(then, at == 0 ? 0 : pieces.get(at - 1).end())));
      }
    }
  }

  private int indexAt(double t) {
    int low = 0;
    int high = pieces.size() - 1;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).end() > t) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
