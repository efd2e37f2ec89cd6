package dev.lotka.numerics.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class SimplexTest {
  @Test
  void findsTheCheapestCornerOrNone() {
    Simplex program = new Simplex();
    int x = program.unknown(Rational.ONE);
    int y = program.unknown(Rational.ONE);
    program.atLeast(Map.of(x, Rational.ONE, y, Rational.of(2)), Rational.of(4));
    program.atLeast(Map.of(x, Rational.of(3), y, Rational.ONE), Rational.of(6));
    assertThat(program.solve().orElseThrow()).containsExactly(Rational.of(1.6), Rational.of(1.2));
    program.atLeast(Map.of(x, Rational.of(-1), y, Rational.of(-1)), Rational.of(-2.7));
    assertThat(program.solve()).isEmpty();
  }
}
