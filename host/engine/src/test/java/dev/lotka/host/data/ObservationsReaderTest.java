package dev.lotka.host.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lotka.api.option.Observations;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.yaml.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservationsReaderTest {
  private static Observations read(String text) {
    return ObservationsReader.read(
        "data", new Source("f.csv", text.replace("¶", "\n").replace("→", "\t")));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "day,in_bed¶1,3.5¶2,NA¶3,1250",
        "Influenza, 1978;¶;¶ Day ;In Bed¶1;3,5¶2;¶;¶3;1.250,0¶",
        "Influenza, 1978¶¶day,in_bed,note¶(d),(boys),¶1,3.5,\"first, mild\"¶2,,¶3,\"1,250.0\",",
        "day→in_bed¶1→3,5¶2→n/a¶3→1 250",
        "# day in_bed¶  1   3.5¶  2   NaN¶# a remark¶  3   1.25e3",
        "sep=;¶day;in_bed¶1;3,500¶2;NA¶3;1250"
      })
  void readsATableHoweverItWasSaved(String text) {
    assertThat(read(text).numbers("day")).containsExactly(1, 2, 3);
    assertThat(read(text).numbers("in_bed")).containsExactly(3.5, Double.NaN, 1250);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
              t→x¶1→1,250¶2→7       | row 2, column 'x': '1,250' could be 1.250 or 1250
              t;x¶1;2,5¶2;1.250     | row 3, column 'x': '1.250' could be 1.250 or 1250
              t,x¶1,2¶¶2,many       | row 4, column 'x': 'many' is not a number
              t,x¶1,2,5¶2,3,5       | row 2, column 3: there are more cells than the header has names
              t,x,x¶1,2,3           | one of two columns of this name
              t,y¶1,2               | has no column 'x'; its columns are t, y
              1,2¶3,4               | has no header
              just words            | has no row of numbers
          word¶1¶2              | is not a table
          """)
  void saysWhatCannotBeReadAndWhere(String text, String message) {
    assertThatThrownBy(() -> read(text).numbers("x"))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }
}
