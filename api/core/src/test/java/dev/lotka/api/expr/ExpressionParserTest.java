package dev.lotka.api.expr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExpressionParserTest {
  private static double value(String text) {
    return ExpressionParser.parse(text, "x", "gamma", "β")
        .evaluate(Map.of("x", 3.0, "gamma", 5.0, "β", 7.0, "t", 2.0)::get);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2^3^2                     | 512
          -x^2                      | -9
          2**-1                     | 0.5
          12/x/2                    | 2
          1 - x - 1                 | -3
          gamma*β                   | 35
          2·x×(1 − x)               | -12
          x²                        | 9
          1e−1*10                   | 1
          1 < x <= 3                | 1
          not x > 1 or t == 2       | 1
          if(x > 4, log(-1), 8)     | 8
          mod(-1, x)                | 2
          max(1, x, 2) + min(1, 2)  | 4
          heaviside(0) + sign(-x)   | 0
          ln(exp(x)) + log10(100)   | 5
          cos(pi) + sec(0)          | 0
          x(t) + x(t - 0)           | 6
          """)
  void followsTheRulesOfMathematics(String text, double expected) {
    assertThat(value(text)).isCloseTo(expected, offset(1e-14));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          2x            | 1 | write 2*x
          x(1 - x)      | 1 | write x*(
          gamma(1 - x)  | 5 | write gamma*(
          (x)(x)        | 3 | write )*(
          gama*x        | 0 | did you mean 'gamma'
          sine(x)       | 0 | did you mean 'sin'
          e^x           | 0 | exp(
          (x + 1        | 0 | never closed
          x + 1)        | 5 | closes no bracket
          x +           | 3 | the expression ends
          0,5*x         | 1 | written with a point
          x*[1 - x]     | 2 | round brackets
          min(x)        | 0 | takes 2 arguments
          x(t*2)        | 3 | x(t - lag)
          1e999         | 0 | too large
          """)
  void pointsAtEachMistake(String text, int offset, String message) {
    assertThatThrownBy(() -> value(text))
        .hasMessageContaining(message)
        .isInstanceOfSatisfying(
            SyntaxError.class, error -> assertThat(error.offset()).isEqualTo(offset));
  }

  @Test
  void readsALagOfSeveralTerms() {
    assertThat(ExpressionParser.parse("x(t - a - 2*b)", "x", "a", "b"))
        .isEqualTo(Expr.delayed("x", ExpressionParser.parse("a + 2*b", "a", "b")));
  }

  @Test
  void refusesEndlessNesting() {
    assertThatThrownBy(() -> value("(".repeat(5000) + "x" + ")".repeat(5000)))
        .hasMessageContaining("limit");
  }

  @Test
  void handlesAVeryLongSumWithoutRecursion() {
    assertThat(
            ExpressionParser.parse("x" + " + x*x".repeat(50_000), "x")
                .derivative("x")
                .evaluate(name -> 1))
        .isEqualTo(100_001);
  }

  @Test
  void aSwitchDoesNotHideNotANumber() {
    assertThat(value("if(sqrt(-x) > 1, 1, 0)")).isNaN();
  }
}
