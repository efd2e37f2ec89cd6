package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lotka.api.output.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClaimsIT {
  /** x(1) is 2/e = 0.735758882…; the oscillator's equilibrium is a centre. */
  private static final String STEPS =
      """
      model: {equations: {x: -k*x}, parameters: {k: 1}, initial: {x: 2}}
      steps:
        run: {use: simulate, until: 1}
        rough: {use: simulate, until: 1, solver: {use: rk4, step: 0.5}}
        faster: {use: simulate, until: 1, parameters: {k: 2}}
        rest: {use: stability}
        coarse: {use: simulate, model: sir, until: 150, every: 30}
        long: {use: simulate, model: sir, until: 365000}
        chaos: {use: simulate, model: lorenz, until: 100}
        all: {use: equilibria}
        centre: {use: stability, model: {equations: {u: v, v: -u}, initial: {u: 1, v: 0}, domain: real}}
        line: {use: equilibria, model: {equations: {u: u*v, v: u*u*v}, initial: {u: 1, v: 1}}}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
              value: run.final.x, equals: 0.74                     ; HOLDS     ; 0.73575
              value: run.final.x, equals: 0.740                    ; REFUTED   ; 0.73575
              value: run.final.x, equals: 7.4e-1                   ; HOLDS     ; 0.73575
              value: run.final.x, equals: 0.7, within: 0.01        ; REFUTED   ; 0.73575
              value: run.final.x, equals: 2*exp(-k), within: 1e-6  ; HOLDS     ; 0.73575
              value: faster.final.x*exp(k), equals: 2.000          ; HOLDS     ; 2
              value: faster.final.x, below: run.final.x            ; HOLDS     ; 0.27067
              value: k, above: 1                                   ; REFUTED   ; 1
              value: k + 0.05, equals: 1.1                         ; HOLDS     ; 1.05
              value: rough.final.x, above: 0.7362                  ; UNDECIDED ; reaches across
              value: rough.final.x > 0.7362, equals: true          ; UNDECIDED ; reaches across
              value: coarse.max.I, below: 280                      ; UNDECIDED ; reaches across
          value: long.max.I, below: 280                        ; UNDECIDED ; reaches across
          value: chaos.final.x, above: 0                       ; UNDECIDED ; reaches across
          value: 1/(rough.final.x - 0.7362), below: 1e30       ; UNDECIDED ; no bound
          value: 0.1 + 0.2*k, above: 0.3                       ; UNDECIDED ; reaches across
          value: rest.verdict, equals: stable                  ; HOLDS     ; stable
              value: rest.verdict, equals: unstable                ; REFUTED   ; stable
              value: rest.verdict, equals: stabel                  ; UNDECIDED ; did you mean 'stable'
              value: rest.verdict, above: 1                        ; UNDECIDED ; not a number
              value: rest.critical_delay, above: 1                 ; UNDECIDED ; has no value
              value: all.complete, equals: false                   ; REFUTED   ; true
              value: centre.verdict, equals: stable                ; UNDECIDED ; nonlinear terms
              value: centre.stable_count, equals: 1                ; UNDECIDED ; reaches across
              value: line.count, below: 1000                       ; UNDECIDED ; no bound
          """)
  void aClaimGetsItsVerdict(String claim, Run.Verdict verdict, String reason) {
    Run.Claim judged = Product.run(STEPS + "claims: {c: {says: So, " + claim + "}}").claim("c");
    assertThat(judged.verdict()).as(judged.reason()).isEqualTo(verdict);
    assertThat(judged.reason()).contains(reason);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          says: So, value: run.finl.x, above: 1            ; did you mean 'run.final.x'
          says: So, value: rnu.final.x, above: 1           ; did you mean 'run'
          says: So, value: x, above: 1                     ; 'x' cannot be used here
          says: So, value: k, above: 1, below: 2           ; exactly one of
          says: So, value: k, above: 1, within: 2          ; goes with 'equals' only
          says: So, value: k, equals: 1, within: -1        ; cannot be negative
          says: So, value: k, equal: 1                     ; did you mean 'equals'
          value: k, equals: 1                              ; needs 'says'
          """)
  void aWrongClaimIsAMistakeAtItsLine(String claim, String message) {
    assertThatThrownBy(() -> Product.read(STEPS + "claims: {c: {" + claim + "}}"))
        .hasMessageContaining("p.yaml:13:")
        .hasMessageContaining(message);
  }

  @Test
  void strictMakesAPipelineARegressionTest(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("p.yaml"),
            STEPS + "claims: {c: {says: So, value: run.final.x, equals: 0.7360}}");
    Path out = folder.resolve("out");
    assertThat(Product.command("run", file, "--out", out, "--no-figures").status()).isZero();
    assertThat(
            Product.command(
                    "run", file, "--out", out, "--no-figures", "--strict", "--set", "k=0.99967")
                .status())
        .isZero();
    assertThat(
            Product.command("run", file, "--out", out, "--no-figures", "--strict", "--only", "rest")
                .status())
        .isZero();
    assertThat(Product.command("run", file, "--out", out, "--no-figures", "--strict", "--quiet"))
        .satisfies(
            finished -> {
              assertThat(finished.status()).isEqualTo(3);
              assertThat(finished.output()).contains("the claim 'c' is refuted");
            });
    assertThat(Files.readString(out.resolve("results.json")))
        .contains("\"verdict\" : \"refuted\"", "\"computed\" : 0.73575");
    assertThat(
            Product.command(
                    "run",
                    out.resolve("pipeline.yaml"),
                    "--out",
                    folder.resolve("again"),
                    "--no-figures",
                    "--strict")
                .status())
        .isEqualTo(3);
  }
}
