package dev.lotka.analyses.proofs;

import dev.lotka.testkit.AnalysisContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfPositivity extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Positivity.class;
    }

    @Override
    protected String options() {
      return "";
    }
  }

  @Nested
  class OfBoundedness extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Boundedness.class;
    }

    @Override
    protected String options() {
      return "";
    }
  }

  @Nested
  class OfPersistence extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Persistence.class;
    }

    @Override
    protected String options() {
      return "";
    }
  }

  @Nested
  class OfLyapunovFunction extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return LyapunovFunction.class;
    }

    @Override
    protected String options() {
      return "function: volterra";
    }
  }

  @Nested
  class OfWellPosedness extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return WellPosedness.class;
    }

    @Override
    protected String options() {
      return "until: 0.1, within: {x: [0, 2], y: [0, 2]}";
    }
  }
}
