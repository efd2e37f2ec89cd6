package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled models, against values from SciPy at a tolerance of 1e-12, or from a closed form. */
class ModelsIT {
  private static Result run(String model, String step) {
    return Product.result(
        "{model: {use: " + model + "}, solver: {use: rk4, step: 0.001}, steps: {s: " + step + "}}");
  }

  @ParameterizedTest
  @CsvSource({
    "academic-stress,N3,5.875828493557",
    "school-competition,z,308.0719043017",
    "delayed-predators,z,2.292489031226"
  })
  void followsItsPapersEquations(String model, String state, double atSix) {
    assertThat(run(model, "{use: simulate, until: 6}").number("final." + state))
        .isCloseTo(atSix, withinPercentage(1e-7));
  }

  @Test
  void theReducedSystemHasThePapersEquilibria() {
    assertThat(
            run("reduced-predators", "{use: equilibria}").table("equilibria").column("x").numbers())
        .containsExactly(0, 0.5, 0.8);
  }

  @Test
  void theHarvestedSystemRestsWhereItsPredatorsBreakEven() {
    assertThat(
            run("harvested-predators", "{use: equilibria}")
                .table("equilibria")
                .column("x")
                .numbers())
        .containsExactly(new double[] {0, 0.4 / 0.2, 0.5 / 0.15, 9}, offset(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "lotka-volterra; x; 3",
        "rosenzweig-macarthur; y; 1.25",
        "hastings-powell; y; 0.125",
        "seir; S; 0.20604",
        "hutchinson; x; 1",
        "mackey-glass; x; 1",
        "logistic-map; x; 0.72972972972973",
        "lorenz; z; 27"
      })
  void aClassicHasItsKnownEquilibrium(String model, String state, double value) {
    assertThat(
            Product.result("{model: " + model + ", steps: {s: {use: stability, at: interior}}}")
                .number(state))
        .isCloseTo(value, offset(1e-12));
  }

  @Test
  void theEpidemicEndsAtItsFinalSize() {
    double left =
        Product.result("{model: sir, steps: {s: {use: simulate, until: 1000}}}").number("final.S");
    assertThat(Math.log(left / 999)).isCloseTo(-3 * (1 - left / 1000), offset(1e-6));
  }
}
