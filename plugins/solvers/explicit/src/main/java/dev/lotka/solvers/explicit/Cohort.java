package dev.lotka.solvers.explicit;

import dev.lotka.api.compile.Lanes;
import dev.lotka.api.solver.DomainWatch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Trajectories on lanes. The first member to ask for a step takes all of them there, and their
 * states are kept for the others. A member that asks for a step in between, or that has left its
 * domain, gets no answer and takes its own steps.
 */
final class Cohort {
  /** The numbers kept: 8 MB. */
  private static final int KEPT = 1 << 20;

  private final Lanes.Batch batch;
  private final int lanes;
  private final int size;
  private final List<double[]> states = new ArrayList<>();
  private long[] steps = new long[16];
  private long reached;

  Cohort(Lanes kernel, List<Ensemble.Alone> members) {
    lanes = members.size();
    size = members.get(0).problem().size();
    List<DomainWatch> watches =
        members.stream().map(member -> new DomainWatch(member.problem())).toList();
    batch =
        kernel.start(
            members.stream().map(member -> member.problem().initial()).toArray(double[][]::new),
            members.stream()
                .map(member -> CompiledRun.constants(member.problem(), member.step()))
                .toArray(double[][]::new),
            watches.stream().map(DomainWatch::low).toArray(double[][]::new),
            watches.stream().map(DomainWatch::high).toArray(double[][]::new));
  }

  Member member(int lane) {
    return new Member(lane);
  }

  /** One run's view, whose steps never decrease. */
  final class Member {
    private final int lane;
    private int next;
    private boolean left;

    private Member(int lane) {
      this.lane = lane;
    }

    /** Writes the states after so many steps, if they are to be had. */
    boolean reach(long step, double[] x) {
      if (!left && step > reached && (long) states.size() * lanes * size < KEPT) {
        advance(step);
      }
      while (next < states.size() && steps[next] < step) {
        next++;
      }
      if (left || next == states.size() || steps[next] != step) {
        return false;
      }
      left = Double.isNaN(states.get(next)[lane * size]);
      if (!left) {
        System.arraycopy(states.get(next), lane * size, x, 0, size);
      }
      return !left;
    }
  }

  private void advance(long step) {
    batch.advance(reached, step);
    reached = step;
    double[] all = new double[lanes * size];
    double[] one = new double[size];
    for (int lane = 0; lane < lanes; lane++) {
      boolean inside = batch.read(lane, one);
      System.arraycopy(one, 0, all, lane * size, size);
      all[lane * size] = inside ? one[0] : Double.NaN;
    }
    steps = states.size() < steps.length ? steps : Arrays.copyOf(steps, 2 * steps.length);
    steps[states.size()] = step;
    states.add(all);
  }
}
