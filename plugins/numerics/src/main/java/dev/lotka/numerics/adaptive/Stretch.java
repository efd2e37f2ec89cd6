package dev.lotka.numerics.adaptive;

import dev.lotka.numerics.flow.Past;

/** One step of a solution, in the model's own states. */
record Stretch(Flow flow, double end, Curve curve) implements Past.Piece {
  @Override
  public double value(int state, double t) {
    return flow.state(state, curve.value(state, t));
  }
}
