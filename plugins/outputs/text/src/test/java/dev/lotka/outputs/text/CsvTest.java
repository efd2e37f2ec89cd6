package dev.lotka.outputs.text;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class CsvTest {
  @Test
  void numbersAreExactAndTextIsNeverAFormula() throws IOException {
    Table table =
        new Table.Builder()
            .row()
            .set("β", -0.1 - 0.2)
            .set("=note", Value.of("=1+1"))
            .row()
            .set("=note", Value.of("a, \"b\""))
            .build();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Csv.write(table, out);
    assertThat(out.toString(StandardCharsets.UTF_8))
        .isEqualTo("β,'=note\r\n-0.30000000000000004,'=1+1\r\n\"\",\"a, \"\"b\"\"\"\r\n");
  }
}
