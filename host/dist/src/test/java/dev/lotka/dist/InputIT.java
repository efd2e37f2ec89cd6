package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.yaml.Source;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class InputIT {
  private static final String CLEAN =
      "title: Proies et prédateurs\n"
          + Product.PREY
          + "steps:\n"
          + "  run: &run {use: simulate, until: 5, sweep: {K: [3, 4]}, plot: {columns: [x]}}\n"
          + "  more: {<<: *run, until: 6}\n"
          + "  last: {use: simulate, until: 1}\n"
          + "claims: {c: {says: So, value: last.final.x, above: 1}}\n";

  @TempDir private Path folder;

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true",
    "UTF-16LE, true",
    "UTF-16BE, true",
    "UTF-16LE, false",
    "windows-1252, false"
  })
  void anyEncodingGivesThePipelineOfACleanFile(String encoding, boolean marked) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("modèle.yaml"),
            (marked ? "\uFEFF" : "") + CLEAN.replace("\n", "\r\n"),
            Charset.forName(encoding));
    assertThat(Product.LOTKA.read(file, List.of()).resolved())
        .isEqualTo(Product.read(CLEAN).resolved());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "use: simulate, until: 1}; use: “simulate”, until: 1}; curly quotes",
        "steps:; Steps:; Letter case",
        "m: 0.3; m: 0,3; decimal comma",
        "claims:; '---\nclaims:'; second document",
        "'  last:'; '\tlast:'; a tab",
        "until: 6; until:\u00a06; no-break space"
      })
  void aSlipGetsAMessageThatNamesItsCause(String clean, String slip, String cause) {
    assertThatThrownBy(() -> Product.read(CLEAN.replace(clean, slip))).hasMessageContaining(cause);
  }

  @Test
  void whateverTheBytesAPipelineIsReadOrRefusedAtAPlace() throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    for (int mutant = 0; mutant < 3000; mutant++) {
      byte[] bytes = CLEAN.getBytes(StandardCharsets.UTF_8);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        bytes[random.nextInt(bytes.length)] =
            random.nextBoolean() ? bytes[random.nextInt(bytes.length)] : (byte) random.nextInt(256);
      }
      InputStream in = new ByteArrayInputStream(bytes);
      Throwable thrown =
          catchThrowable(
              () -> Product.LOTKA.reader().read(Source.read("p.yaml", in), folder, List.of()));
      if (thrown != null) {
        assertThat(thrown)
            .as(new String(bytes, StandardCharsets.UTF_8))
            .isInstanceOf(Refusal.class)
            .hasMessageFindingMatch("^p\\.yaml:\\d+:\\d+: ");
      }
    }
  }

  @Test
  void aForeignModelRunsAloneAndConvertsToTheSameNumbers() throws IOException {
    Path ode =
        Files.writeString(
            folder.resolve("m.ode"),
            """
            x'=-delay(x,tau)
            y'=x
            aux before=delay(y,1)
            par tau=1
            x(0)=1
            set fast {tau=0}
            @ total=2, delay=1
            """);
    Product.Finished alone =
        Product.command("run", ode, "--out", folder.resolve("alone"), "--no-figures");
    assertThat(alone.status()).as(alone.output()).isZero();
    assertThat(alone.output()).contains("named sets", "At t = 2 the state is (x = -0.5,");
    Files.writeString(folder.resolve("m.yaml"), Product.command("convert", ode).output());
    Path pipeline =
        Files.writeString(
            folder.resolve("p.yaml"),
            "{model: {file: m.yaml}, steps: {run: {use: simulate, until: 2}}}");
    assertThat(
            Product.command("run", pipeline, "--out", folder.resolve("converted"), "--no-figures")
                .status())
        .isZero();
    assertThat(folder.resolve("converted/run/trajectory.csv"))
        .hasSameBinaryContentAs(folder.resolve("alone/run/trajectory.csv"));
    // Up to t = 1, x is 1 − t, so y(1) is a half.
    assertThat(
            Double.parseDouble(
                Files.readString(folder.resolve("alone/run/trajectory.csv"))
                    .strip()
                    .replaceFirst("(?s).*,", "")))
        .isCloseTo(0.5, offset(1e-9));
  }

  @Test
  void theCommandsSayWhatAForeignModelsNamesAre() throws IOException {
    Path ode = Files.writeString(folder.resolve("m.ode"), "x'=-c*k*x\nnumber c=4\npar k= 1");
    Path out = folder.resolve("out");
    assertThat(Product.command("run", ode, "--out", out, "--no-figures").status()).isZero();
    assertThat(out.resolve("results.json")).content().contains("XPPAUT takes k as 0");
    assertThat(out.resolve("report.html")).content().contains("XPPAUT takes k as 0");
    assertThat(Product.command("describe", ode).output()).contains("-c*k*x");
    assertThat(Product.command("check", ode, "--set", "c=2").output()).contains("fixed number");
    assertThat(Product.command("check", ode, "--set", "x=2").output()).contains("write initial.x");
    assertThat(Product.command("check", ode, "--set", "initial.k=2").output())
        .contains("'k' is a parameter");
    assertThat(Product.command("new", "pipeline", folder.resolve("p.ode")).output())
        .contains("end in .yaml");
  }

  static Stream<Arguments> excesses() {
    String steps = "\nsteps: {s: describe}";
    return Stream.of(
        Arguments.of("p.yaml", "#".repeat(17 << 20)),
        Arguments.of("p.yaml", "title: " + "[".repeat(100_000)),
        Arguments.of(
            "p.yaml",
            "a0: &a0 [x, x]\n"
                + IntStream.range(1, 40)
                    .mapToObj(k -> "a%d: &a%<d [*a%d, *a%<d]\n".formatted(k, k - 1))
                    .collect(Collectors.joining())),
        Arguments.of(
            "p.yaml",
            "model:\n  equations:\n"
                + IntStream.range(0, 200_000)
                    .mapToObj(k -> "    x" + k + ": 1\n")
                    .collect(Collectors.joining())
                + steps),
        Arguments.of("m.ode", "x[1..30000]'=1"),
        Arguments.of(
            "m.ode",
            "f0(u)=u+u\n"
                + IntStream.range(1, 40)
                    .mapToObj(k -> "f%d(u)=f%d(u+u)\n".formatted(k, k - 1))
                    .collect(Collectors.joining())
                + "x'=f39(x)"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("excesses")
  void pastALimitTheRefusalNamesItInASmallHeap(String name, String text) throws Exception {
    ProcessBuilder command =
        Product.launcher("check", Files.writeString(folder.resolve(name), text));
    command.environment().put("LOTKA_JAVA_OPTS", "-Xmx512m");
    Product.Finished finished = Product.finish(command);
    assertThat(finished.status()).isEqualTo(2);
    assertThat(finished.output()).contains("limit").doesNotContain("\tat ");
  }
}
