package dev.lotka.host.pipeline;

import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Jacobian;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.Problem;
import dev.lotka.api.text.Digits;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.yaml.YamlWriter;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The pipeline for a model file that is run without one. */
public final class FirstReport {
  /** Past this many states, a search for all equilibria is no quick look. */
  private static final int SEARCHED_STATES = 8;

  private static final int DESCRIBED_STATES = 20;

  /** A run lasts this many of the model's typical times. */
  private static final double SPANS = 10;

  private FirstReport() {}

  /** Its text, for a file in the same folder. */
  public static String of(String fileName, ForeignModel foreign, ExpressionCompiler compiler) {
    Problem problem = new Problem(new Equations(ModelFile.read(foreign.yaml()), compiler));
    String until = Digits.exact(foreign.imported().until().orElseGet(() -> typicalRun(problem)));
    boolean small = problem.size() <= SEARCHED_STATES;
    String file = YamlWriter.quoted(fileName);
    return "title: "
        + file
        + "\nmodel: {file: "
        + file
        + "}\nsteps:\n"
        + "  run: {use: simulate, until: "
        + until
        + "}\n"
        + (small && problem.size() > 1
            ? "  portrait: {use: phase-portrait, until: " + until + "}\n"
            : "")
        + (small && !problem.equations().dependsOnTime() ? "  local: {use: stability}\n" : "")
        + (problem.size() <= DESCRIBED_STATES ? "  model: {use: describe}\n" : "");
  }

  /**
   * From the median of the rates at which the states damp or feed themselves at the start, to one
   * digit.
   */
  private static double typicalRun(Problem problem) {
    Equations equations = problem.equations();
    double[] start =
        DoubleStream.concat(
                Arrays.stream(problem.initial()),
                equations.delays().stream().mapToDouble(delay -> problem.initial()[delay.state()]))
            .toArray();
    List<Jacobian.Entry> entries = equations.jacobian().entries();
    double[] slopes = new double[entries.size()];
    equations.jacobian().values(0, start, problem.parameters(), slopes);
    double[] rates =
        IntStream.range(0, slopes.length)
            .filter(k -> entries.get(k).row() == entries.get(k).column())
            .mapToDouble(k -> Math.abs(slopes[k]))
            .filter(rate -> rate > 1e-100 && rate < 1e100)
            .sorted()
            .toArray();
    return rates.length == 0 || problem.model().kind() == Model.Kind.MAP
        ? SPANS
        : Double.parseDouble(Digits.rounded(SPANS / rates[(rates.length - 1) / 2], 1));
  }
}
