package dev.lotka.api.executor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.result.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;

class WireTest {
  @Test
  void aUnitComesBackToTheBit() {
    double[][] points = {{0.1, -0.0}, {Double.MIN_VALUE, Double.NEGATIVE_INFINITY}};
    Work sent =
        new Work(
            "α: 1",
            "run",
            List.of("a", "b"),
            points,
            new Work.Sample(ExpressionParser.parse("a*b + 1", "a", "b")));
    Work received = Wire.work(Wire.of(sent));
    assertThat(received.points()).isDeepEqualTo(points);
    assertThat(received)
        .extracting(Work::pipeline, Work::names, Work::task)
        .containsExactly("α: 1", sent.names(), sent.task());
  }

  @Test
  void damageAndForeignClassesAreRefused() throws IOException {
    byte[] bytes = Wire.of(List.of(new Outcome.Skipped("no")));
    assertThat(Wire.outcomes(bytes)).containsExactly(new Outcome.Skipped("no"));
    bytes[bytes.length - 6] ^= 1;
    assertThatThrownBy(() -> Wire.outcomes(bytes)).isInstanceOf(UncheckedIOException.class);

    ByteArrayOutputStream foreign = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(new GZIPOutputStream(foreign))) {
      out.writeObject(new java.io.File("any"));
    }
    assertThatThrownBy(() -> Wire.outcomes(foreign.toByteArray())).hasMessageContaining("REJECTED");
  }
}
