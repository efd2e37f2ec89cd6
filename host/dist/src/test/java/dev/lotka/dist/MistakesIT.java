package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lotka.api.plugin.Refusal;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Each mistake is one change to a valid pipeline, and is reported with its place and its remedy.
 */
class MistakesIT {
  private static final String VALID =
      """
      model:
        equations:
          x: rate*x(t - lag) - loss
        let: {loss: x^2}
        parameters: {rate: 1, lag: 0}
        initial: {x: 1}
      solver: {use: rk4, step: 0.1}
      steps:
        run: {use: simulate, until: 1}
        steady: {use: equilibria}
        local: {use: stability, at: steady}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rate*x        | rte*x                     | 3:8: unknown name 'rte'; did you mean 'rate'?
          rate*x(t      | ratex*x(t                 | 3:8: unknown name 'ratex'
          - loss        | - 2loss                   | 3:27: a '*' is missing: write 2*loss
          t - lag       | t - x                     | 3:8: the lag of x(t - x) may depend on parameters only
          x^2           | loss + 1                  | 4:15: 'loss' depends on itself
          {loss: x^2}   | {loss: min(x, 2)}         | 4:22: inside braces a comma ends the value
          rate: 1       | rate: 0,5                 | 5:24: a decimal comma?
          rate: 1       | rate:1                    | 5:16: write 'name: value', with a colon and a space
          rate: 1       | rate: x                   | 5:22: 'x' cannot be used here; only parameters can
          rate: 1       | rate: 1/0                 | 5:22: rate must be a finite number
          rate: 1       | rate: 1, rate: 2          | 5:25: 'rate' is given twice
          rate: 1       | rate: 1, x: 2             | 5:25: 'x' is already a state
          rate: 1       | rate: 1, t: 2             | 5:25: 't' is time
          lag: 0        | lag: -1                   | 5:30: the lag of x(t - lag) is -1
          {x: 1}        | {X: 1}                    | 6:13: unknown state 'X'; did you mean 'x'? Letter case matters.
          {x: 1}        | {}                        | 6:12: there is no initial value for x
          initial:      | inital:                   | 6:3: unknown key of a model 'inital'; did you mean 'initial'?
          solver:       | solvr:                    | 7:1: unknown key of a pipeline 'solvr'; did you mean 'solver'?
          use: rk4      | use: simulate             | 7:15: 'simulate' is among the analyses, not the solvers
          use: rk4      | use: iterate              | 7:15: iterate cannot treat this model
          step: 0.1     | setp: 0.1                 | 7:20: unknown option of rk4 'setp'; did you mean 'step'?
          step: 0.1     | step: -1                  | 7:26: step must be above 0
          step: 0.1     | step: 1e-20               | 7:26: this asks for 1e20 steps; the limit is
          use: rk4      | use: fabm, order: 1.5     | 7:28: order must lie in (0, 1]
          use: simulate | use: simulat              | 9:14: unknown analysis 'simulat'; did you mean 'simulate'?
          `, until: 1`  | ``                        | 9:8: simulate needs 'until'
          until: 1      | until: [1]                | 9:31: until must be a single value
          until: 1      | until: 1, times: [2]      | 9:41: the time 2 lies outside the run
          until: 1      | until: 1, every: 1e-12    | 9:41: this asks for 1e12 rows; the limit is
          until: 1      | until: 1, sweep: {x: [1]} | 9:42: 'x' is a state; for its start, write initial.x
          until: 1      | until: 1, parameters: {rat: 1} | 9:47: unknown parameter 'rat'; did you mean 'rate'?
          until: 1      | until: 1, model: {file: no.yaml} | 9:48: there is no file
          run:          | ../run:                   | 9:3: '../run' cannot name a step
          at: steady    | at: stedy                 | 11:31: unknown step 'stedy'; did you mean 'steady'?
          equilibria}   | stability, at: local}     | 10:11: the step 'steady' depends on itself
          equilibria}   | equilibria, sweep: {rate: [1]}} | 11:31: the step 'steady' is a sweep
          equilibria}   | equilibria, within: {x: [2, 1]}} | 10:37: the range [2, 1] is empty
          x^2           | x^2*sin(t)                | 10:17: the model depends on t
          """)
  void isLocatedAndExplained(String right, String wrong, String message) {
    assertThat(VALID).contains(right);
    assertThatThrownBy(() -> Product.read(VALID.replace(right, wrong)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("p.yaml:" + message);
  }

  @Test
  void allAreListedAtOnceWithTheirLines() {
    assertThatThrownBy(
            () -> Product.read(VALID.replace("- loss", "- los").replace("until", "untl")))
        .hasMessage(
            """
            p.yaml:3:26: unknown name 'los'; did you mean 'loss'?
                    x: rate*x(t - lag) - los
                                         ^
            p.yaml:9:24: unknown option of simulate 'untl'; did you mean 'until'?
                  run: {use: simulate, untl: 1}
                                       ^\
            """);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          rat=2              | --set:1:1: unknown parameter 'rat'; did you mean 'rate'?
          rate               | --set:1:1: write KEY=VALUE
          rate=fast          | --set:1:6: unknown name 'fast'
          steps.rnu.until=2  | --set:1:1: unknown step 'rnu'; did you mean 'run'?
          solver.stp=2       | --set:1:1: unknown option of rk4 'stp'
          solver.step.size=2 | --set:1:1: 'step' has no keys
          """)
  void aWrongSettingIsNamed(String setting, String message) {
    assertThatThrownBy(() -> Product.read(VALID, setting)).hasMessageContaining(message);
  }

  @Test
  void aTabAndASecondDocumentAreNamed() {
    assertThatThrownBy(() -> Product.read(VALID.replace("  let", "\tlet")))
        .hasMessageContaining("p.yaml:4:1: a tab");
    assertThatThrownBy(() -> Product.read(VALID + "---\ntitle: more\n"))
        .hasMessageContaining("p.yaml:12:1: a second document");
  }

  @Property(seed = "1", tries = 1500)
  void anyDamageGivesAPipelineOrALocatedError(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    StringBuilder text = new StringBuilder(VALID);
    String marks = "{}[]:,*&-()'\"#|>!?\n \tx1.";
    for (int edit = random.nextInt(1, 4); edit > 0; edit--) {
      int at = random.nextInt(text.length());
      text.replace(
          at,
          Math.min(text.length(), at + random.nextInt(12)),
          random.nextBoolean() ? "" : String.valueOf(marks.charAt(random.nextInt(marks.length()))));
    }
    try {
      assertThat(Product.read(text.toString()).steps()).isNotEmpty();
    } catch (Refusal refusal) {
      assertThat(refusal.getMessage()).containsPattern("^p\\.yaml:\\d+:\\d+: ");
    }
  }
}
