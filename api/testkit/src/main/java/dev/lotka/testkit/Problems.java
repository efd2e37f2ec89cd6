package dev.lotka.testkit;

import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Scheme;
import dev.lotka.host.compile.BytecodeCompiler;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.yaml.Source;

/** Builds problems for tests, with the host's own reader and compiler. */
public final class Problems {
  private Problems() {}

  /** The problem of a model written in YAML, at the model's own values. */
  public static Problem of(String yaml) {
    return new Problem(
        new Equations(ModelFile.read(new Source("model", yaml)), new BytecodeCompiler()));
  }

  /** The row of a run at its end: the states, then the scheme's extra columns. */
  public static double[] at(double t, Problem problem, Scheme scheme) {
    double[] row = new double[problem.size() + scheme.extraColumns().size()];
    scheme.start(t).advanceTo(t, row);
    return row;
  }
}
