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
}
