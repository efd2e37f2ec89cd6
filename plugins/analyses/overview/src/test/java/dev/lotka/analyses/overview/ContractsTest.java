package dev.lotka.analyses.overview;

import dev.lotka.testkit.AnalysisContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfDescribe extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Describe.class;
    }

    @Override
    protected String options() {
      return "";
    }
  }

  @Nested
  class OfPhasePortrait extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return PhasePortrait.class;
    }

    @Override
    protected String options() {
      return "until: 10";
    }
  }
}
