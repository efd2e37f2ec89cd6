package dev.lotka.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.output.Run;
import dev.lotka.api.result.Column;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.host.results.Publication;
import dev.lotka.host.results.ResultsFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What every output must do, whatever a run holds. Extend it, and name the class. */
public abstract class OutputContract extends ExtensionContract {
  private static final String HOSTILE = "=1+1 </script><img src=x> & \"q\" \\input{x} \033[2J α";

  protected OutputContract() {}

  /**
   * A run with every kind of outcome and value, an empty table, numbers that are not finite, and
   * text that looks like code.
   */
  private static Run awkward() {
    double[] odd = {0, Double.NaN, Double.POSITIVE_INFINITY, -1e308, Double.MIN_VALUE};
    Result result =
        new Result.Builder()
            .value("nan", Double.NaN)
            .value("word", Value.of(HOSTILE))
            .value("flag", Value.of(true))
            .value("none", Value.empty())
            .value("formula", new Value.Typeset("x^2"))
            .value("rough", new Value.Real(1, Double.POSITIVE_INFINITY))
            .table("odd", new Table(List.of(Column.of(HOSTILE, odd))))
            .table("empty", new Table.Builder().columns("a").build())
            .figure(
                "odd",
                Figure.of(
                    Axis.linear(HOSTILE),
                    Axis.log("y"),
                    List.of(new Layer.Line(HOSTILE, new double[] {1, 2, 3, 4, 5}, odd))))
            .figure("blank", Figure.of(Axis.linear("x"), Axis.linear("y"), List.of()))
            .warning(HOSTILE)
            .finding(HOSTILE);
    Function<Outcome, Run.Step> step =
        outcome ->
            new Run.Step(
                outcome.getClass().getSimpleName(),
                "test",
                HOSTILE,
                List.of(HOSTILE),
                HOSTILE,
                outcome);
    return new Run(
        HOSTILE,
        "test",
        Map.of(),
        List.of(
            new Run.Subject(
                "", Problems.of("{equations: {x: -x}, initial: {x: 1}}"), new Calculus.Ordinary())),
        List.of(HOSTILE),
        Stream.of(
                new Outcome.Ok(result),
                new Outcome.Failed(HOSTILE, ""),
                new Outcome.Skipped(HOSTILE))
            .map(step)
            .toList(),
        List.of(
            new Run.Claim(
                "c",
                HOSTILE,
                "x",
                "above 1",
                Value.empty(),
                Run.Verdict.UNDECIDED,
                HOSTILE,
                List.of("Failed"))));
  }

  /** What the output writes, by path; the console's text is under the empty path. */
  private Map<String, String> written(Path folder) throws IOException {
    StringWriter console = new StringWriter();
    Run run = awkward();
    try (ResultsFolder results = ResultsFolder.open(folder)) {
      Publication publication = new Publication(run, results, new PrintWriter(console), false);
      assertEquals(List.of(), publication.publish("", List.of(offered()), true));
      assertEquals("", console.toString(), "only an output of the stage CONSOLE prints");
      assertEquals(List.of(), publication.announce(List.of(offered())));
      assertEquals(
          List.of(HOSTILE),
          publication.warnings(run.step("Ok")),
          "nothing here calls for a warning");
    }
    Map<String, String> written =
        new TreeMap<>(Map.of("", console.toString().replace(folder.toString(), "")));
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(file -> !file.startsWith(folder.resolve(".lotka")))
              .toList()) {
        written.put(
            folder.relativize(file).toString(),
            Files.readString(file, StandardCharsets.ISO_8859_1));
      }
    }
    return written;
  }

  @Test
  protected void writesAnAwkwardRunAlikeEachTime(@TempDir Path folder) throws IOException {
    Map<String, String> first = written(folder.resolve("first"));
    assertTrue(first.values().stream().anyMatch(text -> !text.isEmpty()), "it wrote nothing");
    assertTrue(
        first.equals(written(folder.resolve("second"))), "the same run must give the same files");
  }

  @Test
  protected void keepsTextInert(@TempDir Path folder) throws IOException {
    written(folder)
        .forEach(
            (path, text) -> {
              assertFalse(
                  path.isEmpty() && text.contains("\033"),
                  "a title must not send commands to the terminal");
              assertFalse(
                  path.matches(".*\\.(html|svg|xml)") && text.contains("<img src=x"),
                  "markup in " + path);
              assertFalse(
                  path.endsWith(".csv") && text.matches("(?s)\"?=.*"), "a formula in " + path);
            });
  }
}
