package dev.lotka.host.compile;

import dev.lotka.api.compile.Lanes;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A step for many trajectories, as a row of passes over one array that has a slot of {@link
 * Lanes#WIDTH} numbers for each value. The JIT keeps vectors in registers only in short methods, so
 * a pass does a few operations on all lanes.
 */
public final class VectorLanes implements Lanes {
  /** One pass; public so that generated code can implement it. */
  public interface Pass {
    /** The slots begin at the given index. */
    void run(double[] slots, int base);
  }

  private final Program step;
  private final Map<Expr, Integer> slots = new HashMap<>();
  private final List<Pass> once;
  private final Pass[] each;
  private final boolean timed;

  /**
   * The first slots of: each variable's lower ends, its upper ends, and the marks of the lanes that
   * have left their box.
   */
  private final int lows;

  private final int highs;
  private final int marks;

  VectorLanes(Program step) {
    this.step = step;
    List<Expr> variables = step.variables().stream().map(Expr::variable).toList();
    Stream.of(
            variables.stream(),
            step.constants().stream().map(Expr::variable),
            Stream.of(Expr.time()))
        .flatMap(part -> part)
        .forEach(this::slot);
    // An output that is a bare variable would be overwritten before it is read.
    List<Expr> outputs =
        step.outputs().stream()
            .map(
                output ->
                    variables.contains(output)
                        ? Expr.call(Op.MULTIPLY, output, Expr.of(1))
                        : output)
            .toList();
    List<Expr> nodes = Fold.order(outputs);
    timed = nodes.contains(Expr.time());
    Set<Expr> moving = new HashSet<>(variables);
    moving.add(Expr.time());
    nodes.stream()
        .filter(node -> node.operands().stream().anyMatch(moving::contains))
        .forEachOrdered(moving::add);
    nodes.stream().filter(Expr.Num.class::isInstance).forEach(this::slot);
    List<Expr> calls = nodes.stream().filter(Expr.Call.class::isInstance).toList();
    Map<Expr, Integer> uses = new HashMap<>();
    Stream.concat(nodes.stream().flatMap(node -> node.operands().stream()), outputs.stream())
        .forEach(node -> uses.merge(node, 1, Integer::sum));
    once = passes(calls.stream().filter(call -> !moving.contains(call)).toList(), uses, false);
    List<Pass> passes = passes(calls.stream().filter(moving::contains).toList(), uses, true);
    lows = slots.size() * WIDTH;
    highs = lows + variables.size() * WIDTH;
    marks = highs + variables.size() * WIDTH;
    for (int from = 0; from < variables.size(); from += PassCode.SETTLED) {
      PassCode code = new PassCode(true);
      for (int i = from; i < Math.min(variables.size(), from + PassCode.SETTLED); i++) {
        code.settle(slot(outputs.get(i)), i * WIDTH, lows + i * WIDTH, highs + i * WIDTH, marks);
      }
      passes.add(code.finish());
    }
    each = passes.toArray(Pass[]::new);
  }

  private int slot(Expr node) {
    return WIDTH * slots.computeIfAbsent(node, unused -> slots.size());
  }

  /**
   * Calls that have no exact vector form go lane by lane, through the same functions as in the
   * scalar loop.
   */
  private List<Pass> passes(List<Expr> calls, Map<Expr, Integer> uses, boolean vectors) {
    List<Pass> passes = new ArrayList<>();
    Predicate<Expr> wide = call -> vectors && PassCode.hasVectorForm(((Expr.Call) call).op());
    for (int from = 0, to = 0; from < calls.size(); from = to) {
      boolean kind = wide.test(calls.get(from));
      while (to < calls.size()
          && to - from < PassCode.OPERATIONS
          && wide.test(calls.get(to)) == kind) {
        to++;
      }
      List<Expr> group = calls.subList(from, to);
      PassCode code = new PassCode(kind);
      for (Expr call : group) {
        code.compute((Expr.Call) call, this::slot);
        if (group.stream().flatMap(other -> other.operands().stream()).filter(call::equals).count()
            < uses.getOrDefault(call, 0)) {
          code.store(call, slot(call));
        }
      }
      passes.add(code.finish());
    }
    return passes;
  }

  @Override
  public Batch start(double[][] x, double[][] p, double[][] low, double[][] high) {
    double[] all = new double[marks + WIDTH + VectorModule.LENGTH];
    int n = step.variables().size();
    int time = (n + step.constants().size()) * WIDTH;
    for (int lane = 0; lane < WIDTH; lane++) {
      int given = Math.min(lane, x.length - 1);
      for (int i = 0; i < n; i++) {
        all[i * WIDTH + lane] = x[given][i];
        all[lows + i * WIDTH + lane] = low[given][i];
        all[highs + i * WIDTH + lane] = high[given][i];
      }
      for (int i = 0; i < p[given].length; i++) {
        all[(n + i) * WIDTH + lane] = p[given][i];
      }
    }
    slots.forEach(
        (node, slot) -> {
          if (node instanceof Expr.Num number) {
            Arrays.fill(all, slot * WIDTH, (slot + 1) * WIDTH, number.value());
          }
        });
    once.forEach(pass -> pass.run(all, 0));
    return new Running(all, time);
  }

  /**
   * A vector that straddles two lines of the cache costs half as much again, and Java neither
   * aligns an array nor leaves it in place. So every so often some steps are timed at each shift of
   * the slots, and the fastest is kept. No result depends on it.
   */
  private final class Running implements Batch {
    private static final int PERIOD = 4096;
    private static final int TIMED = 4;

    private final double[] all;
    private final int time;
    private final long[] nanos = new long[VectorModule.LENGTH];
    private int base;

    Running(double[] all, int time) {
      this.all = all;
      this.time = time;
    }

    @Override
    public void advance(long from, long to) {
      for (long k = from; k < to; k++) {
        int phase = (int) (k % PERIOD);
        if (phase < TIMED * nanos.length) {
          int shift = phase / TIMED;
          moveTo(shift);
          long began = System.nanoTime();
          take(k);
          long taken = System.nanoTime() - began;
          nanos[shift] = phase % TIMED == 0 ? taken : Math.min(nanos[shift], taken);
        } else {
          if (phase == TIMED * nanos.length) {
            moveTo(
                IntStream.range(0, nanos.length)
                    .reduce((a, b) -> nanos[a] <= nanos[b] ? a : b)
                    .orElse(0));
          }
          take(k);
        }
      }
    }

    private void moveTo(int shift) {
      if (shift != base) {
        System.arraycopy(all, base, all, shift, marks + WIDTH);
        base = shift;
      }
    }

    private void take(long k) {
      if (timed) {
        Arrays.fill(all, base + time, base + time + WIDTH, (double) k);
      }
      for (Pass pass : each) {
        pass.run(all, base);
      }
    }

    @Override
    public boolean read(int lane, double[] out) {
      for (int i = 0; i < step.variables().size(); i++) {
        out[i] = all[base + i * WIDTH + lane];
      }
      return all[base + marks + lane] == 0;
    }
  }
}
