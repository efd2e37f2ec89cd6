package dev.lotka.outputs.text;

import dev.lotka.testkit.OutputContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfCsv extends OutputContract {
    @Override
    protected Class<?> extension() {
      return Csv.class;
    }
  }

  @Nested
  class OfJson extends OutputContract {
    @Override
    protected Class<?> extension() {
      return Json.class;
    }
  }

  @Nested
  class OfSummary extends OutputContract {
    @Override
    protected Class<?> extension() {
      return Summary.class;
    }
  }
}
