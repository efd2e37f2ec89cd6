package dev.lotka.numerics.adaptive;

import dev.lotka.api.model.Problem;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.solver.DomainWatch;
import dev.lotka.api.solver.Integration;
import dev.lotka.api.solver.Kernel;
import dev.lotka.api.text.Digits;
import dev.lotka.numerics.flow.BreakingPoints;
import dev.lotka.numerics.flow.Past;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A run that stops at every switch and breaking point, so that each step sees smooth rates. */
final class AdaptiveRun implements Integration {
  /** A kink matters until lags have carried it to a derivative of about this order. */
  private static final int SMOOTHNESS = 7;

  /**
   * Where the kernel has an instant part, jumps only shrink from lag to lag; so many are followed.
   */
  private static final int JUMP_PASSAGES = 100_000;

  /** So many switches in a row with next to no progress mean that the solution slides along one. */
  private static final int CHATTER = 200;

  private final Problem problem;
  private final double until;
  private final Flow flow;
  private final Accuracy accuracy;
  private final Stepping stepping;
  private final Switches switches;
  private final BreakingPoints breaks;
  private final DomainWatch watch;
  private final Optional<double[]> afterJump;
  private final double[] u;
  private @Nullable Curve curve;
  private Switches.@Nullable Event event;
  private double before;
  private double now;
  private double nextTimed;
  private long steps;
  private int chatter;

  AdaptiveRun(AdaptiveScheme scheme, double until) {
    this.until = until;
    problem = scheme.problem();
    boolean local = scheme.kernels().stream().allMatch(Kernel::isLocal);
    boolean jumps = scheme.kernels().stream().anyMatch(kernel -> kernel.instant() > 0);
    double order = scheme.kernels().stream().mapToDouble(Kernel::order).min().orElseThrow();
    flow = new Flow(problem, local);
    accuracy = new Accuracy(flow, scheme.tolerance(), !local);
    switches = new Switches(flow);
    breaks =
        new BreakingPoints(
            problem.lags(), jumps ? JUMP_PASSAGES : (int) Math.ceil(SMOOTHNESS / order));
    watch = new DomainWatch(problem);
    u = flow.coordinates(problem.initial());
    flow.setModes(flow.watch(0, u));
    stepping = new Stepping(scheme, flow, accuracy, u, until);
    restart();
    afterJump = jumps ? Optional.of(u.clone()) : Optional.empty();
    afterJump.ifPresent(start -> watch.check(0, start));
  }

  /** A jump may flip a switch, which changes the jump. */
  private void restart() {
    for (int round = 0; round < 5; round++) {
      double[] from = u.clone();
      System.arraycopy(stepping.restart(now, from), 0, u, 0, u.length);
      if (!switches.dependOnStates() || event != null || !switches.differ(flow.watch(now, u))) {
        break;
      }
      flow.setModes(flow.watch(now, u));
    }
    nextTimed =
        nextTimed > now
            ? nextTimed
            : switches.nextTimed(now, until, now == 0 ? stepping.resolution(0) : 0, u);
  }

  @Override
  public void advanceTo(double t, double[] row) {
    while (now < t) {
      step();
    }
    if (t == 0) {
      System.arraycopy(problem.initial(), 0, row, 0, u.length);
      return;
    }
    for (int i = 0; i < u.length; i++) {
      double value = flow.state(i, t == now ? u[i] : curve().value(i, t));
      row[i] = Math.abs(value) < Accuracy.UNDERFLOW && !flow.isLogarithmic(i) ? 0 : value;
      checkDomain(i, t, row[i]);
    }
  }

  private Curve curve() {
    if (curve == null) {
      curve = stepping.curve();
    }
    return curve;
  }

  private void step() {
    boolean switched = event != null || now >= nextTimed;
    if (breaks.pass(now) || switched) {
      flow.stepAround(now + Math.max(1e-12 * now, stepping.resolution(now)));
      flow.setModes(event != null && now < nextTimed ? event.modes() : flow.watch(now, u));
      if (switched) {
        breaks.addKink(now);
      }
      restart();
    }
    before = now;
    curve = null;
    double end = stepping.step(now, u, Math.min(until, Math.min(nextTimed, breaks.next())));
    Past past = flow.past;
    if (past != null) {
      past.add(new Stretch(flow, end, curve()));
    }
    event = switches.dependOnStates() ? switches.inStep(now, end, curve()).orElse(null) : null;
    now = event == null ? end : stopAt(event, end);
    stepping.stepper().accept();
    System.arraycopy(
        event == null || stepping.hasMemory()
            ? stepping.stepper().end()
            : curve().all(u.length, now),
        0,
        u,
        0,
        u.length);
    steps++;
    for (int i = 0; i < u.length; i++) {
      checkDomain(i, now, flow.state(i, u[i]));
    }
    if (past != null) {
      past.forgetBefore(before);
    }
  }

  /**
   * Cuts the step at a switch. Memory can only be advanced by a whole step, so it is taken again.
   */
  private double stopAt(Switches.Event found, double end) {
    double time = found.time();
    chatter =
        time - before < 1e-6 * (end - before) || time - before < 1e-11 * until ? chatter + 1 : 0;
    if (chatter > CHATTER) {
      throw new Breakdown(
          "at t = "
              + Digits.brief(time)
              + " the solution is caught on the switch "
              + switches.name(found)
              + ", which each side pushes it back to; make the switch gradual, as with tanh");
    }
    Past past = flow.past;
    if (past != null) {
      past.removeLast();
    }
    if (stepping.hasMemory()) {
      time = Math.min(end, Math.max(time, before + stepping.resolution(before)));
      if (!Double.isFinite(stepping.attempt(before, time, u))) {
        throw new Breakdown(
            "the step to the switch "
                + switches.name(found)
                + " fails at t = "
                + Digits.brief(time));
      }
      curve = null;
    }
    if (past != null) {
      past.add(new Stretch(flow, time, curve()));
    }
    return time;
  }

  /** Notes when a state that is outside its domain, by more than its error, left it. */
  private void checkDomain(int i, double t, double value) {
    if (watch.allows(i, value)
        || watch.allows(i, value + accuracy.slack(i, value))
        || watch.allows(i, value - accuracy.slack(i, value))) {
      return;
    }
    double inside = before;
    double outside = t;
    for (int halving = 0; halving < 50; halving++) {
      double middle = (inside + outside) / 2;
      if (watch.allows(i, flow.state(i, curve().value(i, middle)))) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    watch.leaves(i, inside, value);
  }

  @Override
  public long steps() {
    return steps;
  }

  @Override
  public List<String> warnings() {
    return watch.warnings();
  }

  @Override
  public Optional<double[]> afterJump() {
    return afterJump.map(double[]::clone);
  }
}
