package dev.lotka.numerics.adaptive;

/** Decides when the other of the explicit and the implicit method would be cheaper. */
final class StiffnessWatch {
  /** The Jacobian is looked at once in this many steps. */
  private static final int INTERVAL = 8;

  /** So many looks in a row must agree. */
  private static final int LOOKS = 2;

  /** The explicit pair is stable up to hλ ≈ 6, but accuracy alone keeps hλ well below this. */
  private static final double STIFF = 2.5;

  private static final double MILD = 0.5;

  private final Flow flow;
  private int steps;
  private int agreeing;

  StiffnessWatch(Flow flow) {
    this.flow = flow;
  }

  /** Called after each step, with the size of the next and the time left. */
  boolean advisesChange(boolean implicit, double h, double left) {
    if (++steps % INTERVAL != 0) {
      return false;
    }

    // An implicit step costs more with each state, so it must save more steps.
    boolean change =
        implicit
            ? h * flow.spectralRadius() < MILD
            : left / h > 20 + 0.1 * flow.size * flow.size && h * flow.spectralRadius() > STIFF;
    agreeing = change ? agreeing + 1 : 0;
    if (agreeing < LOOKS) {
      return false;
    }
    agreeing = 0;
    return true;
  }
}
