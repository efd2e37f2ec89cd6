package dev.lotka.analyses.attractors;

import dev.lotka.testkit.AnalysisContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfBasins extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return Basins.class;
    }

    @Override
    protected String options() {
      return "axes: {x: [0.5, 2], y: [0.5, 2]}, points: 3, until: 100";
    }
  }

  @Nested
  class OfLyapunovExponents extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return LyapunovExponents.class;
    }

    @Override
    protected String options() {
      return "until: 50";
    }
  }

  @Nested
  class OfOrbitDiagram extends AnalysisContract {
    @Override
    protected Class<?> extension() {
      return OrbitDiagram.class;
    }

    @Override
    protected String options() {
      return "vary: initial.x, values: [0.2, 0.4], until: 200";
    }

    @Override
    protected String model() {
      return "{next: {x: r*x*(1 - x)}, parameters: {r: 2.5}, initial: {x: 0.3}}";
    }
  }
}
