package dev.lotka.benchmarks;

import dev.lotka.api.text.Spelling;
import dev.lotka.host.Engine;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Runs the benchmarks: all, or those named. */
public final class Benchmarks {
  private Benchmarks() {}

  /** The arguments are the checkout, then the names. */
  public static void main(String[] arguments) {
    Map<String, Consumer<Bench>> all = new LinkedHashMap<>();
    all.put("steps", FixedSteps::run);
    all.put("adaptive", AdaptiveSteps::run);
    all.put("equilibria", EquilibriumSearch::run);
    all.put("estimation", Estimation::run);
    all.put("bifurcations", Bifurcations::run);
    all.put("figures", Drawing::run);
    all.put("papers", Papers::run);
    all.put("start", StartUp::run);
    all.put("size", LargeModels::run);
    all.put("ensembles", Ensembles::run);
    all.put("spark", OnSpark::run);
    Path checkout = Path.of(arguments[0]);
    List<String> names =
        arguments.length > 1
            ? List.of(arguments).subList(1, arguments.length)
            : List.copyOf(all.keySet());
    PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
    try (Engine lotka = new Engine(List.of(checkout.resolve("host/dist/target/lotka/plugins")))) {
      Bench bench = new Bench(lotka, checkout, out);
      for (String name : names) {
        all.getOrDefault(
                name, unused -> out.println(Spelling.unknown("benchmark", name, all.keySet())))
            .accept(bench);
      }
    }
  }
}
