package dev.lotka.outputs.figures;

import dev.lotka.testkit.OutputContract;
import org.junit.jupiter.api.Nested;

class ContractsTest {
  @Nested
  class OfImages extends OutputContract {
    @Override
    protected Class<?> extension() {
      return Images.class;
    }
  }
}
