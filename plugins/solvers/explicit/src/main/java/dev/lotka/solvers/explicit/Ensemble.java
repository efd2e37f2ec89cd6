package dev.lotka.solvers.explicit;

import dev.lotka.api.compile.Lanes;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Problem;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Schemes whose runs are made side by side. Its members are used on one thread. */
final class Ensemble {
  /** With fewer, most of the lanes would idle. */
  private static final int FEWEST = Lanes.WIDTH / 4;

  /** A scheme that takes compiled steps, and can take them from a cohort. */
  interface Alone extends Scheme {
    Problem problem();

    double step();

    CompiledRun.Compiled compiled();

    Integration start(double until, Optional<Cohort.Member> member);

    @Override
    Alone at(double resolution);

    @Override
    default Integration start(double until) {
      return start(until, Optional.empty());
    }
  }

  private record Shared(Ensemble ensemble, int lane) implements Scheme {
    Alone own() {
      return ensemble.members.get(lane);
    }

    @Override
    public Calculus calculus() {
      return own().calculus();
    }

    @Override
    public Resolution resolution() {
      return own().resolution();
    }

    /** The others will ask for a step that is finer or coarser by the same factor. */
    @Override
    public Scheme at(double resolution) {
      Ensemble other =
          ensemble.rescaled.computeIfAbsent(
              resolution / own().step(),
              factor ->
                  new Ensemble(
                      ensemble.members.stream()
                          .map(member -> member.at(factor * member.step()))
                          .toList()));
      return other.members.get(lane).step() == resolution
          ? new Shared(other, lane)
          : own().at(resolution);
    }

    @Override
    public Integration start(double until) {
      return own()
          .start(until, ensemble.cohort(until / own().step()).map(cohort -> cohort.member(lane)));
    }
  }

  private final List<Alone> members;
  private final Map<Double, Ensemble> rescaled = new HashMap<>();
  private Optional<Cohort> cohort = Optional.empty();
  private boolean asked;

  private Ensemble(List<Alone> members) {
    this.members = members;
  }

  static List<Scheme> of(List<Scheme> schemes) {
    List<Alone> all = schemes.stream().map(Alone.class::cast).toList();
    Equations equations = all.get(0).problem().equations();
    if (!equations.delays().isEmpty()
        || !all.stream().allMatch(scheme -> scheme.problem().equations().equals(equations))) {
      return schemes;
    }
    List<Scheme> shared = new ArrayList<>();
    for (int from = 0; from < all.size(); from += Lanes.WIDTH) {
      Ensemble ensemble = new Ensemble(all.subList(from, Math.min(all.size(), from + Lanes.WIDTH)));
      IntStream.range(0, ensemble.members.size())
          .forEach(
              lane ->
                  shared.add(
                      ensemble.members.size() < FEWEST
                          ? ensemble.members.get(lane)
                          : new Shared(ensemble, lane)));
    }
    return shared;
  }

  private Optional<Cohort> cohort(double steps) {
    if (!asked) {
      asked = true;
      Alone first = members.get(0);
      cohort =
          first
              .compiled()
              .program()
              .flatMap(
                  step ->
                      first.problem().equations().compiler().lanes(step, steps * members.size()))
              .map(lanes -> new Cohort(lanes, members));
    }
    return cohort;
  }
}
