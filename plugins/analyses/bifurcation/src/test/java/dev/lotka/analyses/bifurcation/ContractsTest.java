package dev.lotka.analyses.bifurcation;

import dev.lotka.testkit.AnalysisContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfContinuation extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Continuation.class;
    }

    @Override
    protected String options() {
      return "vary: k, between: [0.5, 2]";
    }

    @Override
    protected String model() {
      return "{equations: {x: x*(r - k*x - 1) + 0.1}, parameters: {r: 2, k: 1}, initial: {x: 1}}";
    }
  }
}
