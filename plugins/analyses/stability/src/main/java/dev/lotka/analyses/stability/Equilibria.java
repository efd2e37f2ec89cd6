package dev.lotka.analyses.stability;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.model.Range;
import dev.lotka.api.option.Box;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.roots.Roots;
import dev.lotka.numerics.steady.Selection;
import dev.lotka.numerics.steady.SteadyState;
import java.util.List;
import java.util.Optional;
import org.pf4j.Extension;

/** Finds every equilibrium in a box, with no guess, and proves what it can. */
@Extension
@Offer(
    name = "equilibria",
    help = "finds and certifies every equilibrium",
    method =
        "Outward-rounded interval arithmetic discards boxes, and Krawczyk's test proves each root"
            + " unique.")
public final class Equilibria implements Analysis<Equilibria.Options> {
  /** The options of {@code equilibria}. */
  public record Options(
      @Option(
              value =
                  "the box to search; by default the domain, cut far beyond the model's own sizes",
              byDefault = "{}")
          Box within) {}

  @Override
  public void check(Options options, Setting setting) {
    SteadyState.requireAutonomous(setting.problem());
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Analysis.named(
        setting, "count", "complete", "isolated", "id", "{state}", "residual", "certified");
  }

  @Override
  public Result run(Options options, Context context) {
    SteadyState steady = new SteadyState(context.problem(), context.calculus());
    List<String> states = context.problem().states();
    SteadyState.Found search = steady.search(options.within().orDomain(context.problem()));
    List<Range> box = search.box();
    Roots roots = search.roots();
    Table.Builder table =
        new Table.Builder().columns("id").columns(states).columns("residual", "certified");
    for (int i = 0; i < roots.all().size(); i++) {
      Root root = roots.all().get(i);
      table
          .row()
          .set("id", Value.of(Selection.id(i)))
          .set(states, root.point())
          .set("residual", steady.residual(root.point()))
          .set("certified", Value.of(root.certified()));
    }
    Table.Builder searched = new Table.Builder();
    for (int i = 0; i < box.size(); i++) {
      searched
          .row()
          .set("state", Value.of(states.get(i)))
          .set("low", box.get(i).low())
          .set("high", box.get(i).high());
    }
    Table found = table.build();
    return new Result.Builder()
        .value(
            "count",
            new Value.Real(roots.all().size(), roots.complete() ? 0 : Double.POSITIVE_INFINITY))
        .value("complete", Value.of(roots.complete()))
        .value("isolated", Value.of(roots.continuum().isEmpty()))
        .valuesOfOnlyRow(found)
        .table("equilibria", found)
        .table("box", searched.build())
        .warnings(Selection.doubts(roots, states))
        .finding(
            Digits.count(roots.all().size(), "equilibrium", "equilibria")
                + " in the box "
                + Selection.describe(box, states)
                + (steady.laws().isEmpty()
                    ? ""
                    : ", on the level " + String.join(", ", steady.levels()))
                + (roots.complete()
                    ? "; interval arithmetic proves that it holds no other."
                    : "; there may be more."));
  }
}
