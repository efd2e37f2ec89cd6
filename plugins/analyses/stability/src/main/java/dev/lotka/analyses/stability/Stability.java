package dev.lotka.analyses.stability;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.figure.Axis;
import dev.lotka.api.figure.Figure;
import dev.lotka.api.figure.Layer;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.numerics.linear.Spectrum;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.pf4j.Extension;

/** Decides the local stability of equilibria from the eigenvalues of the Jacobian. */
@Extension
@Offer(name = "stability", help = "decides whether equilibria are locally stable")
public final class Stability implements Analysis<AtOptions> {
  @Override
  public void check(AtOptions options, Setting setting) {
    Survey.requireOrdinary("stability", setting);
  }

  @Override
  public Result run(AtOptions options, Context context) {
    Survey survey = new Survey(options.at(), context);
    Table.Builder roots = new Table.Builder().columns("id", "re", "im");
    List<Layer> layers = new ArrayList<>();
    survey.tabulate(
        "stability",
        List.of("verdict", "leading_re", "leading_im"),
        (point, linear, row) -> {
          List<Spectrum.Eigenvalue> all =
              linear.eigenvalues().stream()
                  .sorted(
                      Comparator.<Spectrum.Eigenvalue>comparingDouble(root -> -root.value().re())
                          .thenComparingDouble(root -> -root.value().im()))
                  .toList();
          all.forEach(
              root ->
                  roots
                      .row()
                      .set("id", Value.of(point.id()))
                      .set("re", root.value().re())
                      .set("im", root.value().im()));
          all.stream()
              .findFirst()
              .ifPresent(
                  leading ->
                      row.set("leading_re", leading.value().re())
                          .set("leading_im", leading.value().im()));
          layers.add(
              new Layer.Points(
                  point.id(),
                  all.stream().mapToDouble(root -> root.value().re()).toArray(),
                  all.stream().mapToDouble(root -> root.value().im()).toArray()));
          if (all.stream().anyMatch(root -> root.value().re() > root.error())) {
            return Verdict.UNSTABLE;
          }
          return all.stream().allMatch(root -> root.value().re() < -root.error())
              ? Verdict.STABLE
              : Verdict.UNDECIDED;
        });
    survey
        .result()
        .table("eigenvalues", roots.build())
        .figure("eigenvalues", Figure.of(Axis.linear("Re λ"), Axis.linear("Im λ"), layers));
    return survey.finish();
  }
}
