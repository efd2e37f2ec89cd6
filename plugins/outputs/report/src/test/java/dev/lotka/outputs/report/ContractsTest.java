package dev.lotka.outputs.report;

import dev.lotka.testkit.OutputContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfReport extends OutputContract {
    @Override
    protected Class<?> extension() {
      return Report.class;
    }
  }
}
