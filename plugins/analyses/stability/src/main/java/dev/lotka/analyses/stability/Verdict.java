package dev.lotka.analyses.stability;

/** What the linearisation says of a point. */
enum Verdict {
  STABLE,
  UNSTABLE,
  UNDECIDED,
  NOT_AN_EQUILIBRIUM
}
