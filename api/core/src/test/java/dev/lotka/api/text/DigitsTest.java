package dev.lotka.api.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DigitsTest {
  @Property(seed = "1")
  void exactTextReadsBack(@ForAll long bits) {
    double value = Double.longBitsToDouble(new SplittableRandom(bits).nextLong());
    assertThat(Double.valueOf(Digits.exact(value))).isEqualTo(Double.valueOf(value));
  }

  @Test
  void tidiesRoundingNoiseButNotARealFraction() {
    assertThat(Digits.tidy(3 * 0.1, 1)).isEqualTo(0.3);
    assertThat(Digits.tidy(1.0 / 3, 1)).isEqualTo(1.0 / 3);
  }

  @Test
  void briefTextHasSixDigits() {
    assertThat(DoubleStream.of(237.142857, 1e-7, -1.5e12, 1000).mapToObj(Digits::brief))
        .containsExactly("237.143", "1e-7", "-1.5e12", "1000");
  }
}
