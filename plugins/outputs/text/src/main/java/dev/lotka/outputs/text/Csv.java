package dev.lotka.outputs.text;

import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.pf4j.Extension;

/** Writes each table as RFC 4180 in UTF-8, with numbers that read back exactly. */
@Extension
@Offer(name = "csv", help = "a CSV file per table")
public final class Csv implements Output {
  @Override
  public Stage stage() {
    return Stage.TABLES;
  }

  @Override
  public void write(Run run, Destination destination) throws IOException {
    for (Run.Step step : run.steps()) {
      for (Map.Entry<String, Table> table :
          step.result().map(Result::tables).orElse(Map.of()).entrySet()) {
        destination.write(
            step,
            Destination.Kind.TABLE,
            table.getKey(),
            "csv",
            out -> write(table.getValue(), out));
      }
    }
  }

  static void write(Table table, OutputStream out) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    CSVFormat.RFC4180.printRecord(writer, table.names().stream().map(Csv::inert).toArray());
    Object[] cells = new Object[table.columns().size()];
    for (int row = 0; row < table.rows(); row++) {
      for (int i = 0; i < cells.length; i++) {
        Value value = table.columns().get(i).get(row);
        cells[i] =
            value instanceof Value.Real real
                ? Digits.exact(real.value())
                : inert(value.text(Digits::exact));
      }
      CSVFormat.RFC4180.printRecord(writer, cells);
    }
    writer.flush();
  }

  /** A spreadsheet would run text that starts like a formula; an apostrophe keeps it text. */
  private static String inert(String text) {
    return text.matches("(?s)\\s*[=+\\-@].*|[\\t\\r].*") ? "'" + text : text;
  }
}
