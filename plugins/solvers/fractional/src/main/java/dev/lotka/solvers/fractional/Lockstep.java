package dev.lotka.solvers.fractional;

import dev.lotka.api.compile.Lanes;
import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.Calculus;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Resolution;
import dev.lotka.api.solver.Scheme;
import dev.lotka.numerics.adaptive.ShortDoses;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Runs of one order and step that share a {@link Memory}. The first to ask for a time takes all of
 * them there, and their rows are kept for the others. One that asks for a time in between, leaves
 * its domain or breaks down goes on as a run of its own.
 */
final class Lockstep {
  private static final int FEWEST = Lanes.WIDTH / 4;

  /** The numbers kept: 8 MB. */
  private static final int KEPT = 1 << 20;

  /** A scheme on a uniform grid. */
  interface OnGrid extends Scheme {
    Problem problem();

    List<Double> orders();

    double step();

    GridRun run(double until, Memory.Lane lane);

    @Override
    OnGrid at(double step);

    default GridRun alone(double until) {
      return run(until, new Memory.Lane(new Memory(orders(), step(), until, 1), 0));
    }

    @Override
    default Integration start(double until) {
      return ShortDoses.watch(alone(until), problem(), step(), until);
    }
  }

  /** Some schemes, with their runs for each step and end that has been asked for. */
  private record Group(List<OnGrid> members, Map<List<Double>, Lockstep> started) {}

  private record Shared(Group group, int lane, OnGrid own) implements Scheme {
    @Override
    public Calculus calculus() {
      return own.calculus();
    }

    @Override
    public Resolution resolution() {
      return own.resolution();
    }

    @Override
    public List<String> extraColumns() {
      return own.extraColumns();
    }

    @Override
    public Scheme at(double step) {
      return new Shared(group, lane, own.at(step));
    }

    /**
     * Only the first member begins a lockstep: what a later one alone asks for, the others will
     * not.
     */
    @Override
    public Integration start(double until) {
      Lockstep all =
          group
              .started()
              .computeIfAbsent(
                  List.of(own.step(), until),
                  unused ->
                      lane > 0
                          ? null
                          : new Lockstep(
                              group.members().stream()
                                  .map(member -> member.at(own.step()))
                                  .toList(),
                              until));
      return all == null || all.runs.get(lane).isEmpty()
          ? own.start(until)
          : ShortDoses.watch(all.new Member(lane, own, until), own.problem(), own.step(), until);
    }
  }

  /** The rows at one time; a lane that has dropped out has none. */
  private record Moment(long steps, List<Optional<double[]>> rows) {}

  private final Memory memory;
  private final List<Optional<GridRun>> runs = new ArrayList<>();
  private final boolean[] out;
  private final int columns;
  private final NavigableMap<Double, Moment> moments = new TreeMap<>();
  private long steps;

  private Lockstep(List<OnGrid> members, double until) {
    OnGrid first = members.get(0);
    memory = new Memory(first.orders(), first.step(), until, members.size());
    columns = first.problem().size() + first.extraColumns().size();
    out = new boolean[members.size()];
    for (OnGrid member : members) {
      try {
        runs.add(Optional.of(member.run(until, new Memory.Lane(memory, runs.size()))));
      } catch (Breakdown reportedAlone) {
        out[runs.size()] = true;
        runs.add(Optional.empty());
      }
    }
    memory.advance();
  }

  static List<Scheme> of(List<Scheme> schemes) {
    List<Scheme> shared = new ArrayList<>();
    for (int from = 0; from < schemes.size(); from += Lanes.WIDTH) {
      List<Scheme> some = schemes.subList(from, Math.min(schemes.size(), from + Lanes.WIDTH));
      List<OnGrid> members =
          some.stream().filter(OnGrid.class::isInstance).map(OnGrid.class::cast).toList();
      boolean alike =
          members.size() == some.size()
              && members.size() >= FEWEST
              && members.stream()
                      .map(member -> List.of(member.orders(), member.step()))
                      .distinct()
                      .count()
                  == 1;
      Group group = new Group(members, new HashMap<>());
      IntStream.range(0, some.size())
          .forEach(
              lane ->
                  shared.add(alike ? new Shared(group, lane, members.get(lane)) : some.get(lane)));
    }
    return shared;
  }

  private Optional<Moment> moment(double t, GridRun asking) {
    if ((moments.isEmpty() || t > moments.lastKey())
        && (long) moments.size() * out.length * columns < KEPT) {
      for (long target = asking.target(t); steps < target; steps++) {
        for (int lane = 0; lane < out.length; lane++) {
          try {
            if (!out[lane]) {
              runs.get(lane).orElseThrow().takeStep();
            }
          } catch (Breakdown reportedAlone) {
            out[lane] = true;
          }
        }
        memory.advance();
      }
      moments.put(
          t,
          new Moment(
              steps,
              IntStream.range(0, out.length)
                  .mapToObj(
                      lane ->
                          runs.get(lane)
                              .filter(run -> !out[lane] && run.warnings().isEmpty())
                              .map(
                                  run -> {
                                    double[] row = new double[columns];
                                    run.advanceTo(t, row);
                                    return row;
                                  }))
                  .toList()));
    }
    return Optional.ofNullable(moments.get(t));
  }

  private final class Member implements Integration {
    private final int lane;
    private final OnGrid scheme;
    private final double until;
    private @Nullable Integration own;
    private long taken;

    Member(int lane, OnGrid scheme, double until) {
      this.lane = lane;
      this.scheme = scheme;
      this.until = until;
    }

    @Override
    public void advanceTo(double t, double[] row) {
      Optional<Moment> moment =
          own != null
              ? Optional.empty()
              : moment(t, runs.get(lane).orElseThrow())
                  .filter(found -> found.rows().get(lane).isPresent());
      if (moment.isPresent()) {
        System.arraycopy(
            moment.get().rows().get(lane).orElseThrow(), 0, row, 0, Math.min(row.length, columns));
        taken = moment.get().steps();
      } else {
        own = own != null ? own : scheme.alone(until);
        own.advanceTo(t, row);
      }
    }

    @Override
    public long steps() {
      return own != null ? own.steps() : taken;
    }

    @Override
    public List<String> warnings() {
      return own != null ? own.warnings() : List.of();
    }

    @Override
    public Optional<double[]> afterJump() {
      return runs.get(lane).orElseThrow().afterJump();
    }
  }
}
