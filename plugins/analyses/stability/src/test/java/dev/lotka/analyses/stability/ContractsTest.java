package dev.lotka.analyses.stability;

import dev.lotka.testkit.AnalysisContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfEquilibria extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Equilibria.class;
    }

    @Override
    protected String options() {
      return "";
    }
  }

  @Nested
  class OfStability extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Stability.class;
    }

    @Override
    protected String options() {
      return "";
    }
  }

  @Nested
  class OfRouthHurwitz extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return RouthHurwitz.class;
    }

    @Override
    protected String options() {
      return "";
    }
  }

  @Nested
  class OfJury extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Jury.class;
    }

    @Override
    protected String options() {
      return "";
    }

    @Override
    protected String model() {
      return "{next: {x: r*x*(1 - x)}, parameters: {r: 2.5}, initial: {x: 0.3}}";
    }
  }
}
