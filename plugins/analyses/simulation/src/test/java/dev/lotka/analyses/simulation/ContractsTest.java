package dev.lotka.analyses.simulation;

import dev.lotka.testkit.AnalysisContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfSimulate extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Simulate.class;
    }

    @Override
    protected String options() {
      return "until: 5";
    }
  }

  @Nested
  class OfCompare extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Compare.class;
    }

    @Override
    protected String options() {
      return "data: {t: [1], x: [0.5]}";
    }
  }

  @Nested
  class OfConvergence extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Convergence.class;
    }

    @Override
    protected String options() {
      return "until: 1, steps: [0.1, 0.05]";
    }
  }
}
