package dev.lotka.solvers.explicit;

import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;

/** The options of a solver that needs only a step. */
public record StepOptions(@Option("the size of a step") double step) {
  public StepOptions {
    Refusal.unlessPositive("step", step);
  }
}
