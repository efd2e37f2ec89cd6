package dev.lotka.numerics.proof;

import java.util.Optional;

/** How an attempt to prove a statement on a region ended. */
public record Proof(Proof.Verdict verdict, Optional<double[]> witness) {
  public static final Proof PROVED = new Proof(Verdict.PROVED, Optional.empty());
  public static final Proof UNDECIDED = new Proof(Verdict.UNDECIDED, Optional.empty());

  /** Sampling may refute, but never proves. */
  public enum Verdict {
    PROVED,
    REFUTED,
    UNDECIDED
  }

  /** The statement fails at this point, as interval arithmetic has confirmed. */
  public static Proof refuted(double[] witness) {
    return new Proof(Verdict.REFUTED, Optional.of(witness));
  }

  public boolean isProved() {
    return verdict == Verdict.PROVED;
  }
}
