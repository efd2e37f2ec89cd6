package dev.lotka.analyses.epidemics;

import dev.lotka.testkit.AnalysisContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfReproductionNumber extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return ReproductionNumber.class;
    }

    @Override
    protected String options() {
      return "infected: [y], new: {y: x*y}";
    }
  }
}
