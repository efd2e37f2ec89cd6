package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.expr.Functions;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.host.Engine;
import dev.lotka.host.run.Progress;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivityIT {
  private static final String SEIR =
      """
      model:
        equations: {S: Lambda - beta*S*I - mu*S, E: beta*S*I - (kappa + mu)*E, I: kappa*E - (gamma + mu)*I}
        parameters: {Lambda: 20, beta: 0.0005, mu: 0.02, kappa: 0.2, gamma: 1/days, days: 10}
        initial: {S: 990, E: 0, I: 10}
      steps:
        r: {use: reproduction-number, infected: [E, I], new: {E: beta*S*I}}
      """;
  private static final String DECAY =
      """
      model: {equations: {y: -k*y}, parameters: {k: 2, nu: 1}, initial: {y: 3}}
      steps:
        run: {use: simulate, until: 1}
      """;

  /** y = a + 2b + a·c at the end. */
  private static final String SUM =
      """
      model: {equations: {y: a + 2*b + a*c}, parameters: {a: 0, b: 0, c: 0}, initial: {y: 0}, domain: real}
      steps:
        run: {use: simulate, until: 1}
        all: {use: global-sensitivity, of: run.final.y, ranges: {a: [-1, 1], b: [-1, 1], c: [-1, 1]}}
      """;

  @Test
  void theReproductionNumberHasATidyFormula() {
    Result result = Product.result(SEIR);
    assertThat(result.number("R0")).isCloseTo(125.0 / 33, offset(1e-13));
    assertThat(Product.text(result, "formula"))
        .isEqualTo("beta*Lambda*kappa/(mu*(gamma + mu)*(kappa + mu))");
    assertThat(result.table("matrices").column("V").numbers())
        .containsExactly(new double[] {0.22, 0, -0.2, 0.12}, offset(1e-15));
    assertThat(result.warnings()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          equations: {S: -b*S*I/(S + I + R), I: b*S*I/(S + I + R) - I, R: I}, initial: {S: 70, I: 10, R: 20} | [I]    | {I: b*S*I/(S + I + R)}         | 3.2
          equations: {S: 1 - b*S*I - S - 3*S, V: 3*S - V, I: b*S*I - I}, initial: {S: 1, V: 0, I: 1}         | [I]    | {I: b*S*I}                     | 1
          equations: {h: b*v*(1 - h) - h, v: 9*h*(1 - v) - v}, initial: {h: 0.1, v: 0.1}                     | [h, v] | {h: b*v*(1 - h), v: 9*h*(1 - v)} | 6
          equations: {x: b*x + 2*y - x, y: 2*x + y - y}, initial: {x: 1, y: 1}                               | [x, y] | {x: b*x + 2*y, y: 2*x + y}     | 5
          next: {J: b*A + J/2, A: J/4 + A/2}, initial: {J: 1, A: 1}                                          | [J, A] | {J: b*A}                       | 4
          """)
  void theFormulaAndTheNumberAgreeWithTheClosedForm(
      String model, String infected, String infections, double r0) {
    Result result =
        Product.result(
            "{model: {"
                + model
                + ", parameters: {b: 4}}, steps: {r: {use: reproduction-number, infected: "
                + infected
                + ", new: "
                + infections
                + "}}}");
    assertThat(result.number("R0")).isCloseTo(r0, offset(1e-13));
    assertThat(result.real("R0").formula()).isNotNull();
  }

  @Test
  void anAssumptionThatFailsIsNamed() {
    assertThat(Product.result(SEIR, "steps.r.new.E=2*beta*S*I", "beta=1e-5").warnings())
        .singleElement()
        .asString()
        .contains("V has no positive entry off its diagonal; see row E, column I");
    assertThatThrownBy(() -> Product.result(SEIR, "model.equations.I=1 + kappa*E - I"))
        .hasMessageContaining("no infection-free state");
  }

  @Test
  void aGridOfR0IsAMapWithItsThreshold() {
    Result result =
        Product.result(
            SEIR,
            "steps.r.sweep={beta: {from: 1e-5, to: 1e-3, points: 6}, days: {from: 2, to: 20,"
                + " points: 5}}");
    assertThat(
            ((Layer.Field) result.figures().get("sweep").panels().get(0).layers().get(0)).marked())
        .containsExactly(1);
  }

  @Test
  void aFormulaIsDifferentiatedExactlyThroughDefinedParameters() {
    Result result = Product.result(SEIR + "  s: {use: sensitivity, of: r.R0}");
    assertThat(result.number("index.mu")).isCloseTo(-1 - 1.0 / 11 - 1.0 / 6, offset(1e-14));
    assertThat(result.number("index.days")).isCloseTo(5.0 / 6, offset(1e-14));
    assertThat(Product.texts(result.table("indices"), "method")).containsOnly("formula");
  }

  @Test
  void differencesComeWithAnErrorThatCoversThem() {
    Result result =
        Product.result(
            DECAY + "  s: {use: sensitivity, of: run.final.y}", "solver={use: caputo, order: nu}");
    assertThat(result.number("index.k"))
        .isCloseTo(-2, offset(result.real("index.k").error()))
        .isCloseTo(-2, offset(1e-6));
    assertThat(result.number("index.initial.y")).isCloseTo(1, offset(1e-6));
    // The order cannot exceed 1, so this is from one side: −Σ (−2)ᵏ k ψ(k + 1)/k!, over e⁻².
    double exact =
        -IntStream.range(1, 40)
                .mapToDouble(
                    k ->
                        Math.pow(-2, k)
                            * k
                            * Functions.polygamma(0, k + 1)
                            / Functions.gamma(k + 1))
                .sum()
            * Math.exp(2);
    assertThat(result.number("index.nu")).isCloseTo(exact, offset(1e-4));
  }

  @Test
  void aKinkIsNoted() {
    assertThat(
            Product.result(DECAY + "  s: {use: sensitivity, of: run.final.y + abs(k - 2), to: [k]}")
                .warnings())
        .anyMatch(warning -> warning.contains("kink"));
  }

  @Test
  void anUnknownValueListsThoseOfferedBeforeAnythingRuns() {
    assertThatThrownBy(() -> Product.read(SEIR + "  s: {use: sensitivity, of: r.r0}"))
        .hasMessageContaining(
            "p.yaml:7:29: unknown value 'r.r0'; did you mean 'r.R0'? The step offers r.R0,"
                + " r.formula");
  }

  @Test
  void sobolIndicesAreSharesOfTheVariance() {
    Result result = Product.result(SUM);
    Map.of(
            "first.a", 3.0 / 16, "first.b", 12.0 / 16, "first.c", 0.0, "total.a", 4.0 / 16,
            "total.c", 1.0 / 16)
        .forEach(
            (name, share) ->
                assertThat(result.number(name))
                    .isCloseTo(share, offset(0.01))
                    .isCloseTo(share, offset(result.real(name).error())));
    assertThat(
            Product.result(
                    Product.LOTKA
                        .prepare(
                            Product.read(SUM),
                            new Engine.Plan(List.of(), 1, "", true, Progress.UNHEARD))
                        .get(),
                    "all")
                .values())
        .isEqualTo(result.values());
  }

  @Test
  void prccSeesAMonotoneEffectOnALogRange() {
    Result result =
        Product.result(
            SUM,
            "steps.all.method=prcc",
            "steps.all.ranges={b: {from: 1e-3, to: 1e3, scale: log}, c: [0, 1]}");
    assertThat(result.number("prcc.b")).isCloseTo(1, offset(1e-6));
    assertThat(result.number("prcc.c")).isCloseTo(0, offset(0.1));
  }

  @Test
  void samplesThatFailAreCounted() {
    Result result =
        Product.result(SUM, "steps.all.method=prcc", "steps.all.of=run.final.y + sqrt(0.5 - a)");
    assertThat(result.number("failed")).isEqualTo(256);
    assertThat(result.warnings()).singleElement().asString().startsWith("256 of 1,024 runs failed");
  }

  @Test
  void aThresholdIsFoundOrSaidToBeAbsent() {
    String yaml =
        DECAY + "  half: {use: threshold, of: run.final.y, equals: 1.5, vary: k, between: [0, 5]}";
    assertThat(Product.result(yaml).number("value")).isCloseTo(Math.log(2), offset(1e-10));
    assertThat(Product.result(yaml, "steps.half.equals=4").value("value")).isEqualTo(Value.empty());
    assertThatThrownBy(() -> Product.read(yaml, "steps.half.between=[1, 1]"))
        .hasMessageContaining("is empty");
  }

  @ParameterizedTest
  @CsvSource({"1, true", "0.005, false"})
  void aPeakOnCoarseRowsIsPointedOut(double every, boolean coarse) {
    Result result =
        Product.result(
            """
            model: {equations: {S: -beta*S*I/1000, I: beta*S*I/1000 - 0.2*I}, parameters: {beta: 0.5}, initial: {S: 999, I: 1}}
            steps:
              run: {use: simulate, until: 60, every: EVERY}
              s: {use: sensitivity, of: run.max.I, to: [beta]}
            """
                .replace("EVERY", Double.toString(every)));
    assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("'every'")))
        .isEqualTo(coarse);
    assertThat(Math.abs(result.number("derivative.beta") - 800 * Math.log(2.4975)) > 2)
        .isEqualTo(coarse);
  }

  @ParameterizedTest
  @CsvSource({"2, 0.5, true", "2.001, 1, false"})
  void aKinkInAFormulaIsPointedOut(String a, double slope, boolean kink) {
    Result result =
        Product.result(
            """
            model: {equations: {x: -a*b*x}, parameters: {a: VALUE, b: 2}, initial: {x: 1}}
            steps: {s: {use: sensitivity, of: "max(a, b)", to: [a]}}
            """
                .replace("VALUE", a));
    assertThat(result.number("derivative.a")).isCloseTo(slope, offset(1e-6));
    assertThat(result.warnings().stream().anyMatch(warning -> warning.contains("kink")))
        .isEqualTo(kink);
  }
}
