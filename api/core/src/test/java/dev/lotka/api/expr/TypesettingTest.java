package dev.lotka.api.expr;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.text.Latex;
import dev.lotka.api.text.Typography;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TypesettingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          alpha1*x - (y - 2)        ; \\alpha_{1}\\,x - \\left(y - 2\\right)
          x/(1 + y)                 ; \\frac{x}{1 + y}
          (x/y)^2                   ; \\left(\\frac{x}{y}\\right)^{2}
          (x^y)^2                   ; \\left(x^{y}\\right)^{2}
          -x^2                      ; -x^{2}
          (-x)^2                    ; \\left(-x\\right)^{2}
          x*(-y)                    ; x \\left(-y\\right)
          2*3                       ; 2 \\cdot 3
          2*(1/3)                   ; 2 \\cdot \\frac{1}{3}
          1.5e-9*x                  ; 1.5\\times 10^{-9}\\,x
          (1e-9)^x                  ; \\left(10^{-9}\\right)^{x}
          x(t - (y + 1))            ; x(t - \\left(y + 1\\right))
          k_max*eaten               ; k_{\\mathrm{max}} \\cdot \\mathit{eaten}
          abs(x) + sqrt(β₂)         ; \\left|x\\right| + \\sqrt{\\beta_{2}}
          """)
  void hasTheBracketsThatAReaderNeeds(String typed, String latex) {
    assertThat(
            Typesetting.of(
                ExpressionParser.parse(typed, "x", "y", "alpha1", "k_max", "eaten", "β₂")))
        .isEqualTo(latex);
  }

  @Test
  void anExponentiallyLongExpressionIsNotWrittenOut() {
    Expr expr = Expr.variable("x");
    for (int i = 0; i < 200; i++) {
      expr = Expr.call(Op.ADD, expr, Expr.call(Op.SIN, expr));
    }
    assertThat(Typesetting.of(expr)).contains("too long");
  }

  @Test
  void aLongSumIsBrokenBeforeASign() {
    assertThat(Typesetting.equation("y", ExpressionParser.parse("x" + " - x".repeat(20), "x")))
        .contains("\\\\\n&\\quad {} - x");
  }

  @Test
  void textCannotBecomeACommand() {
    assertThat(Latex.text("\\input{a} & 5% of x_1 ≤ λ"))
        .isEqualTo("$\\backslash$input\\{a\\} \\& 5\\% of x\\_1 $\\le$ $\\lambda$");
    assertThat(Latex.name("a_b_c")).isEqualTo("a_{\\textrm{b\\_c}}");
  }

  @Test
  void namesInLabelsGetGreekLettersAndSubscripts() {
    assertThat(
            Typography.of("alpha1 = 0.5, Lambda, mu_h, initial.N2, final.x, x_star, alphabet, rk4"))
        .isEqualTo("α₁ = 0.5, Λ, μ_h, N₂(0), final x, x*, alphabet, rk4");
  }
}
