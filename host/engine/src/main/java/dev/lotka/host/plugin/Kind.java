package dev.lotka.host.plugin;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.executor.Executor;
import dev.lotka.api.format.ModelFormat;
import dev.lotka.api.model.ModelSource;
import dev.lotka.api.output.Output;
import dev.lotka.api.solver.Solver;
import java.util.Locale;

/** The extension points. */
public enum Kind {
  MODEL(ModelSource.class, "models"),
  FORMAT(ModelFormat.class, "formats"),
  SOLVER(Solver.class, "solvers"),
  ANALYSIS(Analysis.class, "analyses"),
  OUTPUT(Output.class, "outputs"),
  EXECUTOR(Executor.class, "executors");

  private final Class<?> contract;
  private final String plural;

  Kind(Class<?> contract, String plural) {
    this.contract = contract;
    this.plural = plural;
  }

  public Class<?> contract() {
    return contract;
  }

  public String singular() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String plural() {
    return plural;
  }
}
