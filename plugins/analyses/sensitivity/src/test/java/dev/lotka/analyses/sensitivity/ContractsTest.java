package dev.lotka.analyses.sensitivity;

import dev.lotka.testkit.AnalysisContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfSensitivity extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Sensitivity.class;
    }

    @Override
    protected String options() {
      return "of: r^2";
    }
  }

  @Nested
  class OfGlobalSensitivity extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return GlobalSensitivity.class;
    }

    @Override
    protected String options() {
      return "of: r*k^2, ranges: {k: [1, 2]}, samples: 64";
    }

    @Override
    protected String model() {
      return "{equations: {x: r - k*x}, parameters: {r: 1, k: 1}, initial: {x: 1}}";
    }
  }

  @Nested
  class OfThreshold extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Threshold.class;
    }

    @Override
    protected String options() {
      return "of: r*k, equals: 2, vary: k, between: [1, 3]";
    }

    @Override
    protected String model() {
      return "{equations: {x: r - k*x}, parameters: {r: 1, k: 1}, initial: {x: 1}}";
    }
  }

  @Nested
  class OfFit extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Fit.class;
    }

    @Override
    protected String options() {
      return "data: {t: [1, 2, 3], n: [0.6, 0.8, 1]}, observe: {n: x}, estimate: {initial.x: [0.1,"
          + " 2]}";
    }
  }
}
