package dev.lotka.host.compile;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Generates one loop of a large program. An index that grows evenly from formula to formula is
 * computed; any other, and a number that differs, comes from a table.
 */
public final class LoopCode {
  private static final int INDICES = Chunks.SCRATCH + 1;
  private static final int NUMBERS = INDICES + 1;
  private static final int ROUND = NUMBERS + 1;

  /** A {@link Chunks.Chunk} with its tables; public so that generated code can implement it. */
  public interface Body {
    void run(
        double t,
        double[] x,
        double[] p,
        double[] out,
        double[] scratch,
        int[] indices,
        double[] numbers);
  }

  private final Code code = new Code(Body.class);
  private final MethodVisitor method = code.method();
  private final int rounds;
  private final List<List<Integer>> indices = new ArrayList<>();
  private final List<List<Expr>> numbers = new ArrayList<>();

  private LoopCode(int rounds) {
    this.rounds = rounds;
  }

  /**
   * The loop as a chunk.
   *
   * @param targets where each formula's value goes, all in one array
   */
  static Chunks.Chunk of(
      Instruction.Loop loop, List<Chunks.Element> targets, Map<Expr, Chunks.Element> homes) {
    return new LoopCode(targets.size()).generate(loop, targets, homes);
  }

  private Chunks.Chunk generate(
      Instruction.Loop loop, List<Chunks.Element> targets, Map<Expr, Chunks.Element> homes) {
    code.bind(Expr.time(), Chunks.T);
    Label again = new Label();
    method.visitInsn(Opcodes.ICONST_0);
    method.visitVarInsn(Opcodes.ISTORE, ROUND);
    method.visitLabel(again);
    address(targets);
    int leaf = 0;
    for (Optional<Op> token : loop.postfix()) {
      if (token.isPresent()) {
        code.apply(token.get());
      } else {
        int column = leaf++;
        push(loop.formulas().stream().map(formula -> formula.leaves().get(column)).toList(), homes);
      }
    }
    method.visitInsn(Opcodes.DASTORE);
    method.visitIincInsn(ROUND, 1);
    method.visitVarInsn(Opcodes.ILOAD, ROUND);
    method.visitLdcInsn(rounds);
    method.visitJumpInsn(Opcodes.IF_ICMPLT, again);
    method.visitInsn(Opcodes.RETURN);
    Body body = code.instantiate(Body.class);
    int[] indexTable = indices.stream().flatMap(List::stream).mapToInt(Integer::intValue).toArray();
    double[] numberTable =
        numbers.stream()
            .flatMap(List::stream)
            .mapToDouble(number -> ((Expr.Num) number).value())
            .toArray();
    return (t, x, p, out, scratch) -> body.run(t, x, p, out, scratch, indexTable, numberTable);
  }

  /** Pushes the round's one of the leaves, which are all of one kind. */
  private void push(List<Expr> leaves, Map<Expr, Chunks.Element> homes) {
    Expr first = leaves.get(0);
    if (code.holds(first) && leaves.stream().allMatch(first::equals)) {
      code.push(first);
      return;
    }
    if (first instanceof Expr.Num) {
      entry(NUMBERS, numbers, leaves);
    } else {
      address(
          leaves.stream()
              .map(
                  leaf ->
                      Objects.requireNonNull(
                          homes.get(leaf), () -> leaf + " is not a name of the program"))
              .toList());
    }
    method.visitInsn(Opcodes.DALOAD);
  }

  private void address(List<Chunks.Element> elements) {
    method.visitVarInsn(Opcodes.ALOAD, elements.get(0).array());
    List<Integer> column = elements.stream().map(Chunks.Element::index).toList();
    int first = column.get(0);
    int stride = column.get(1) - first;
    if (IntStream.range(0, rounds).allMatch(k -> column.get(k) == first + k * stride)) {
      progression(first, stride);
    } else {
      entry(INDICES, indices, column);
      method.visitInsn(Opcodes.IALOAD);
    }
  }

  /** Pushes a table and the round's place in it. The table holds each distinct column once. */
  private <T> void entry(int table, List<List<T>> columns, List<T> column) {
    if (!columns.contains(column)) {
      columns.add(column);
    }
    method.visitVarInsn(Opcodes.ALOAD, table);
    progression(columns.indexOf(column) * rounds, 1);
  }

  private void progression(int first, int stride) {
    method.visitVarInsn(Opcodes.ILOAD, ROUND);
    method.visitLdcInsn(stride);
    method.visitInsn(Opcodes.IMUL);
    method.visitLdcInsn(first);
    method.visitInsn(Opcodes.IADD);
  }
}
