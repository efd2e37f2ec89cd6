package dev.lotka.host.compile;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.Iteration;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/**
 * A large program as a row of generated classes, each short enough for the JIT and with a constant
 * pool of its own. They pass values to each other through a scratch array.
 */
public final class Chunks implements Evaluator, Iteration {
  /**
   * An instruction takes at most 50 bytes: three operands fetched and kept, and its value shared.
   */
  private static final int INSTRUCTIONS = 150;

  static final int T = 1;
  private static final int X = 3;
  private static final int P = 4;
  private static final int OUT = 5;
  static final int SCRATCH = 6;

  /** One piece of the program; public so that generated code can implement it. */
  public interface Chunk {
    void run(double t, double[] x, double[] p, double[] out, double[] scratch);
  }

  /** A place in the array that an argument of a chunk holds. */
  record Element(int array, int index) {}

  private final List<Chunk> chunks = new ArrayList<>();
  private final int size;
  private int shared;

  Chunks(Program program) {
    size = program.variables().size();
    Map<Expr, Element> homes = new HashMap<>();
    for (int i = 0; i < size; i++) {
      homes.put(Expr.variable(program.variables().get(i)), new Element(X, i));
    }
    for (int i = 0; i < program.constants().size(); i++) {
      homes.put(Expr.variable(program.constants().get(i)), new Element(P, i));
    }
    List<Instruction> instructions = Schedule.of(program);
    Map<Expr, Integer> lastRead = new HashMap<>();
    for (int i = 0; i < instructions.size(); i++) {
      for (Expr read : instructions.get(i).reads()) {
        lastRead.put(read, i);
      }
    }
    for (int from = 0; from < instructions.size(); ) {
      int to = endOfChunk(instructions, from);
      chunks.add(
          instructions.get(from) instanceof Instruction.Loop loop
              ? generate(loop, homes)
              : generate(
                  instructions.subList(from, to),
                  homes,
                  node -> lastRead.getOrDefault(node, 0) >= to));
      from = to;
    }
  }

  /** A loop is a chunk of its own. */
  private static int endOfChunk(List<Instruction> instructions, int from) {
    int end = Math.min(from + INSTRUCTIONS, instructions.size());
    return IntStream.range(from, end)
        .filter(at -> instructions.get(at) instanceof Instruction.Loop)
        .map(at -> Math.max(at, from + 1))
        .findFirst()
        .orElse(end);
  }

  private Chunk generate(Instruction.Loop loop, Map<Expr, Element> homes) {
    List<Element> targets = new ArrayList<>();
    for (int k = 0; k < loop.formulas().size(); k++) {
      targets.add(
          loop.outputs().isEmpty()
              ? new Element(SCRATCH, shared++)
              : new Element(OUT, loop.outputs().get(k)));
      homes.put(loop.formulas().get(k).root(), targets.get(k));
    }
    return LoopCode.of(loop, targets, homes);
  }

  private Chunk generate(
      List<Instruction> instructions, Map<Expr, Element> homes, Predicate<Expr> readLater) {
    Code code = new Code(Chunk.class);
    code.bind(Expr.time(), T);
    for (Instruction instruction : instructions) {
      for (Expr read : instruction.reads()) {
        Element home = homes.get(read);
        if (home != null && !code.holds(read)) {
          code.pushElement(home.array(), home.index());
          code.keep(read);
        }
      }
      if (instruction instanceof Instruction.Store store) {
        code.storeElement(OUT, store.output(), store.value());
      } else if (instruction instanceof Instruction.Compute compute) {
        code.compute(compute.call());
        if (readLater.test(compute.call())) {
          homes.put(compute.call(), new Element(SCRATCH, shared));
          code.storeElement(SCRATCH, shared++, compute.call());
        }
      }
    }
    code.method().visitInsn(Opcodes.RETURN);
    return code.instantiate(Chunk.class);
  }

  @Override
  public void evaluate(double t, double[] x, double[] p, double[] out) {
    run(t, x, p, out, new double[shared]);
  }

  @Override
  public long advance(double[] x, double[] p, double[] low, double[] high, long from, long to) {
    double[] next = new double[size];
    double[] scratch = new double[shared];
    long step = from;
    boolean inside = true;
    while (inside && step < to) {
      run((double) step++, x, p, next, scratch);
      for (int i = 0; i < size; i++) {
        x[i] = next[i];
        inside &= low[i] <= x[i] && x[i] <= high[i];
      }
    }
    return step;
  }

  private void run(double t, double[] x, double[] p, double[] out, double[] scratch) {
    for (Chunk chunk : chunks) {
      chunk.run(t, x, p, out, scratch);
    }
  }
}
