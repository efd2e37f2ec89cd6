package dev.lotka.numerics.stability;

import dev.lotka.numerics.linear.Complex;
import java.util.List;
import java.util.Optional;

/**
 * What the linearisation says of an equilibrium under one calculus.
 *
 * @param roots eigenvalues, multipliers or the rightmost characteristic roots, the least stable
 *     first
 * @param leading the root that decides, not below the real axis
 * @param reason the evidence, as a clause
 */
public record Judgement(
    Judgement.Verdict verdict,
    Judgement.Kind kind,
    List<Complex> roots,
    Optional<Complex> leading,
    String reason,
    List<String> warnings) {
  /** What is known of a point. */
  public enum Verdict {
    STABLE,
    UNSTABLE,
    UNDECIDED,
    NOT_AN_EQUILIBRIUM
  }

  /** How solutions near an equilibrium move. */
  public enum Kind {
    NODE,
    FOCUS,
    SADDLE,
    CENTRE,
    DEGENERATE
  }
}
