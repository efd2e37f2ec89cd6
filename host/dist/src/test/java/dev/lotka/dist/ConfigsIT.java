package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.output.Run;
import dev.lotka.api.result.Result;
import dev.lotka.host.Engine;
import dev.lotka.host.run.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every file in configs/ as it is, and checks the papers' pipelines against independent
 * computations.
 */
class ConfigsIT {
  /** By pipeline, the claims that do not hold; each was decided with SciPy, SymPy or mpmath. */
  private static final Map<String, String> NOT_HOLDING =
      Map.of(
          "academic-stress.yaml",
              "quadratic_lyapunov equilibrium_250_10_8 index_alpha index_beta hopf_at_1_2 fold"
                  + " limit_cycle_fig15 limit_cycle_fig16 chaos_alpha_0_82 chaos_rho_1900",
          "delayed-predators.yaml",
              "prey_only_equilibrium theorem_3? corrector_x_at_1 rk4_x_at_10 corrector_x_at_10"
                  + " positive_with_a_lag",
          "school-competition.yaml",
              "bounded origin_eigenvalue public_only_equilibrium stable_coexistence");

  static List<Path> configs() throws IOException {
    try (Stream<Path> files = Files.list(Product.CHECKOUT.resolve("configs"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("configs")
  void runsAsItIsToTheRightVerdicts(Path config, @TempDir Path out) {
    Product.Finished finished = Product.command("run", config, "--out", out);
    assertThat(finished.status()).as(finished.output()).isZero();
    assertThat(finished.output()).doesNotContain("could not be drawn", "does not work", "In plot:");
    assertThat(
            Pattern.compile("(?m)^  (refuted|undecided) +(\\w+)$")
                .matcher(finished.output())
                .results()
                .map(claim -> claim.group(2) + (claim.group(1).equals("undecided") ? "?" : ""))
                .collect(Collectors.joining(" ")))
        .isEqualTo(NOT_HOLDING.getOrDefault(config.getFileName().toString(), ""));
    assertThat(out.resolve("report.html").toFile().length()).isLessThan(5_000_000);
  }

  private static Run only(String config, String step, String... settings) {
    return Product.LOTKA
        .prepare(
            Product.LOTKA.read(
                Product.CHECKOUT.resolve("configs/" + config + ".yaml"), List.of(settings)),
            new Engine.Plan(List.of(step), 2, "", false, Progress.UNHEARD))
        .get();
  }

  /**
   * The index of alpha is alpha·delta/(alpha·delta + beta·eta), and z is bounded only for mu above
   * 1.157.
   */
  @Test
  void verdictsFollowTheSettings() {
    assertThat(only("academic-stress", "indices", "eta=750").claim("index_alpha").verdict())
        .isEqualTo(Run.Verdict.HOLDS);
    assertThat(
            only("school-competition", "coexistence", "mu=1.5")
                .claim("stable_coexistence")
                .verdict())
        .isEqualTo(Run.Verdict.HOLDS);
  }

  /**
   * The lag is from the direct sum of FABM in NumPy, and the exponent that of the logistic map at r
   * = 3.72, over the step.
   */
  @Test
  void whatThePapersLeaveOutIsFound() {
    assertThat(Product.result(only("delayed-predators", "negative"), "negative").number("value"))
        .isCloseTo(87.424, offset(0.005));
    assertThat(Product.result(only("academic-stress", "chaos"), "chaos").number("exponent.1"))
        .isCloseTo(1.074, offset(0.01));
  }

  @Test
  void aStartOnAnInvariantAxisEndsOnASaddle() {
    Result basin = Product.result(only("academic-stress", "basin"), "basin");
    assertThat(basin.number("on_saddles")).isEqualTo(2 * 60 - 1);
    assertThat(basin.number("main.N1")).isCloseTo(1660 / 7.0, offset(1e-9));
  }
}
