package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.Lotka;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AuthoringIT {
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7)
          .getSchema(Product.command("schema").output(), InputFormat.JSON);

  @TempDir private Path folder;

  @Test
  void theSchemaAdmitsEveryConfig() throws IOException {
    for (Path config : ConfigsIT.configs()) {
      // The validator's own reader knows no anchors.
      assertThat(
              SCHEMA.validate(Product.LOTKA.read(config, List.of()).resolved(), InputFormat.YAML))
          .as("%s", config)
          .isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{use: simulat, until: 1}",
        "{use: simulate}",
        "{use: simulate, until: 1, evry: 2}",
        "{use: simulate, until: [1]}",
        "{use: stability, solver: {use: rk4}}",
        "{use: stability, solver: {use: rk4, step: 1, order: 1}}",
        "{use: stability, model: {use: sri}}",
        "{use: stability, plot: {colums: [x]}}",
        "stabilty"
      })
  void theSchemaRejectsAWrongStep(String step) {
    assertThat(SCHEMA.validate("{model: sir, steps: {s: stability}}", InputFormat.YAML)).isEmpty();
    assertThat(SCHEMA.validate("{model: sir, steps: {s: " + step + "}}", InputFormat.YAML))
        .isNotEmpty();
  }

  @Test
  void theSchemaKnowsEveryKeyThatTheHostReads() {
    String schema = Product.command("schema").output();
    for (String wrong :
        List.of(
            "{zzz: 1, model: sir, steps: {s: describe}}",
            "{model: sir, steps: {s: {use: describe, zzz: 1, plot: {zzz: 1}}}, claims: {c: {zzz:"
                + " 1}}}",
            "{model: {zzz: 1}, steps: {s: describe}}")) {
      assertThat(
              Pattern.compile("choose from (.*)")
                  .matcher(
                      org.assertj.core.api.Assertions.catchThrowable(() -> Product.read(wrong))
                          .getMessage())
                  .results()
                  .flatMap(list -> Pattern.compile(", ").splitAsStream(list.group(1))))
          .isNotEmpty()
          .allMatch(key -> schema.contains("\"" + key + "\" :"));
    }
  }

  @Test
  void theReferenceIsCurrent() {
    assertThat(Product.CHECKOUT.resolve("docs/reference.md"))
        .content(StandardCharsets.UTF_8)
        .as("run: ./lotka schema --markdown > docs/reference.md")
        .isEqualTo(Product.command("schema", "--markdown").output());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          {equations: {x: -x}, initial: {x: 1}}                  ; m.jar     ; has no 'name'
          {name: ../m, equations: {x: -x}, initial: {x: 1}}      ; m.jar     ; cannot be offered
          {name: m, equations: {x: -k*x}, initial: {x: 1}}       ; m.jar     ; m.yaml:1:27: unknown name 'k'
          {name: m, equations: {x: -x}, initial: {x: 1/0}}       ; m.jar     ; must be a finite number
          {name: m, equations: {x: -x}, initial: {x: 1}}         ; m.yaml    ; ends in .jar
          {name: m, equations: {x: -x}, initial: {x: 1}}         ; other.jar ; is not a packed model
          """)
  void packRefusesAndLosesNothing(String model, String jar, String message) throws IOException {
    Path file = Files.writeString(folder.resolve("m.yaml"), model);
    Path other = Files.writeString(folder.resolve("other.jar"), "precious");
    Product.Finished finished = Product.command("pack", file, "--out", folder.resolve(jar));
    assertThat(finished.status()).isEqualTo(2);
    assertThat(finished.output()).contains(message);
    assertThat(folder.toFile().list()).containsOnly("m.yaml", "other.jar");
    assertThat(other).hasContent("precious");
  }

  @Test
  void newReplacesNothing() throws IOException {
    Path file = Files.writeString(folder.resolve("p.yaml"), "precious");
    assertThat(Product.command("new", "pipeline", file).status()).isEqualTo(2);
    assertThat(Product.command("new", "plugin", folder, "--kind", "model").status()).isEqualTo(2);
    assertThat(Product.command("new", "plugin", folder.resolve("x"), "--kind", "solvr").output())
        .contains("did you mean 'solver'");
    assertThat(folder.toFile().list()).containsOnly("p.yaml");
    assertThat(file).hasContent("precious");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "'../escape': {use: simulate, until: 1}",
        "'/tmp/escape': {use: simulate, until: 1}",
        "'..': describe",
        "'a\\\\b': describe",
        "'.lotka': describe",
        "s: {use: compare, until: 1, solvers: {'../../escape': auto, b: auto}, title:"
            + " ../../escape}",
        "s: {use: simulate, until: 1, outputs: {'../../escape': x}}",
        "s: {use: simulate, until: 1, plot: {columns: [x/x/x], labels: {t: ../../escape}}}",
        "s: {use: simulate, until: 1, out: ..}"
      })
  void aPipelineWritesNothingOutsideItsResults(String step) throws IOException {
    Path file = Files.writeString(folder.resolve("p.yaml"), Product.PREY + "steps: {" + step + "}");
    Path out = folder.resolve("a/b/out");
    assertThat(Product.command("run", file, "--out", out).status()).isIn(0, 2);
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(files.filter(Files::isRegularFile).filter(written -> !written.startsWith(out)))
          .containsExactly(file);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "plugins: [.]\nsteps: {s: describe}",
        "steps: {s: {use: java.lang.Runtime}}",
        "steps: {s: {use: !!java.net.URLClassLoader []}}",
        "steps: {s: {use: describe, model: {file: m.jar}}}",
        "steps: {s: {use: describe, model: m}}"
      })
  void aPipelineLoadsNoCodeEvenFromBesideIt(String rest) throws IOException {
    assertThat(
            Product.command(
                    "pack",
                    Files.writeString(
                        folder.resolve("m.yaml"), "{name: m, equations: {x: -x}, initial: {x: 1}}"),
                    "--out",
                    folder.resolve("m.jar"))
                .status())
        .isZero();
    assertThat(
            Product.command(
                    "check", Files.writeString(folder.resolve("p.yaml"), Product.PREY + rest))
                .status())
        .isEqualTo(2);
  }

  @Test
  void theLibraryServesManyThreads() {
    try (Lotka lotka = Lotka.open()) {
      assertThat(
              IntStream.rangeClosed(1, 32)
                  .parallel()
                  .mapToObj(
                      k ->
                          Product.result(
                                      lotka.runText(
                                          "{model: {equations: {x: k}, parameters: {k: 0}, initial:"
                                              + " {x: 0}}, steps: {s: {use: simulate, until: 1}}}",
                                          "k=" + k),
                                      "s")
                                  .number("final.x")
                              - k))
          .allMatch(miss -> Math.abs(miss) < 1e-9);
      assertThatThrownBy(() -> lotka.runText("steps: {}")).isInstanceOf(Refusal.class);
    }
  }

  @Test
  void everyPublicTypeOfTheApiIsDocumented() throws IOException {
    Pattern undocumented =
        Pattern.compile(
            "(?m)(?<!\\*/)\\n"
                + "\\n"
                + "(?: *@.*\\n"
                + ")* *public (?:\\w+ )*(?:@?interface|class|record|enum) ");
    try (Stream<Path> files = Files.walk(Product.CHECKOUT.resolve("api"))) {
      for (Path file :
          files.filter(path -> path.toString().matches(".*/src/main/.*\\.java")).toList()) {
        assertThat(Files.readString(file)).as("%s", file).doesNotContainPattern(undocumented);
      }
    }
  }
}
