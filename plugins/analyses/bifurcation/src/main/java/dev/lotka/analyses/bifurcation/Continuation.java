package dev.lotka.analyses.bifurcation;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Box;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.numerics.steady.SteadyState;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pf4j.Extension;

/** The whole bifurcation diagram in one parameter, with no starting point to supply. */
@Extension
@Offer(
    name = "continuation",
    help =
        "follows all equilibria, and cycles, through a parameter, and locates their bifurcations",
    method =
        "Branches are followed by pseudo-arclength from certified equilibria, and cycles by Gauss"
            + " collocation. A point is where the number of unstable roots changes.")
public final class Continuation implements Analysis<Continuation.Options> {
  /** The options of {@code continuation}. */
  public record Options(
      @Option("the parameter; it may be an order, a step or a lag") String vary,
      @Option("its range") Range between,
      @Option(value = "the box of states; by default the domain", byDefault = "{}") Box within,
      @Option(
              value = "whether to follow the periodic orbits from each Hopf point",
              byDefault = "false")
          boolean cycles) {}

  @Override
  public void check(Options options, Setting setting) {
    SteadyState.requireAutonomous(setting.problem());
    setting.problem().model().requireInputs("vary", List.of(options.vary()));
    options.between().requireWidth("between");
    for (double end : new double[] {options.between().low(), options.between().high()}) {
      try {
        Problem problem = setting.problem().with(options.vary(), end);
        Calculus calculus = setting.solver().on(problem).calculus();
        if (options.cycles()
            && !(problem.equations().delays().isEmpty()
                && IntStream.range(0, problem.size())
                    .allMatch(i -> calculus.kernel(i).filter(Kernel::isLocal).isPresent()))) {
          throw new Refusal("cycles are followed only for ordinary equations without delay");
        }
      } catch (Refusal e) {
        throw new Refusal(
            "between", "at " + options.vary() + " = " + Digits.brief(end) + ", " + e.getMessage());
      }
    }
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Optional.of(
        Arrays.stream(Special.Type.values())
            .flatMap(type -> Stream.of("count." + type.key(), "first." + type.key()))
            .toList());
  }

  @Override
  public Result run(Options options, Context context) {
    Family family = new Family(context, options.vary(), options.between(), options.within());
    Diagram diagram = new Diagram(family);
    Optional<Cycles> cycles =
        options.cycles() ? Optional.of(new Cycles(family, diagram)) : Optional.empty();
    List<Special> points =
        Stream.concat(
                diagram.points.keySet().stream(),
                cycles.stream().flatMap(found -> found.points.stream()))
            .sorted(Comparator.comparingDouble(Special::parameter))
            .toList();
    Result.Builder result = new Result.Builder().warnings(List.copyOf(diagram.warnings));
    StringJoiner kinds =
        new StringJoiner("; ", ", with ", "").setEmptyValue(", with no bifurcation");
    for (Special.Type type : Special.Type.values()) {
      double[] places =
          points.stream()
              .filter(point -> point.type() == type)
              .mapToDouble(Special::parameter)
              .toArray();
      if (type.compareTo(Special.Type.CYCLE_FOLD) < 0 || options.cycles()) {
        result
            .value("count." + type.key(), places.length)
            .value("first." + type.key(), Value.of(Arrays.stream(places).findFirst()));
      }
      if (places.length > 0) {
        kinds.add(
            type.label()
                + " at "
                + Spelling.list(Arrays.stream(places).mapToObj(Digits::brief).toList()));
      }
    }
    DiagramView view =
        new DiagramView(
            family,
            diagram,
            cycles.map(found -> found.branches).orElse(List.of()),
            points,
            context);
    result
        .table("points", view.points())
        .table("branches", view.branches())
        .figure("diagram", view.figure());
    cycles.ifPresent(found -> result.table("cycles", view.cycles()).warnings(found.warnings));
    return result.finding(
        "For "
            + options.vary()
            + " in "
            + options.between()
            + (diagram.branches.isEmpty()
                ? " no branch of isolated equilibria was found"
                : " there "
                    + (diagram.branches.size() == 1 ? "is " : "are ")
                    + Digits.count(diagram.branches.size(), "branch", "branches")
                    + " of equilibria"
                    + kinds)
            + ".");
  }
}
