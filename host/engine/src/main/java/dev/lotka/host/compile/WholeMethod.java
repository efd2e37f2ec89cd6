package dev.lotka.host.compile;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.Iteration;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Generates a program as a single method, if that is short enough for the JIT. */
final class WholeMethod {
  /** HotSpot's HugeMethodLimit. */
  private static final int JIT_LIMIT = 8000;

  /** No call takes fewer bytes, so a program with too many is not even tried. */
  private static final int BYTES_PER_NODE = 4;

  private WholeMethod() {}

  static Optional<Evaluator> function(Program program) {
    int t = 1;
    int x = 3;
    int p = 4;
    int out = 5;
    List<Expr> nodes = Fold.order(program.outputs());
    if (nodes.size() * BYTES_PER_NODE > JIT_LIMIT) {
      return Optional.empty();
    }
    Code code = new Code(Evaluator.class);
    code.bind(Expr.time(), t);
    Set<Expr> used = new HashSet<>(nodes);
    load(code, program.variables(), x, used::contains);
    load(code, program.constants(), p, used::contains);
    compute(code, nodes);
    for (int i = 0; i < program.outputs().size(); i++) {
      code.storeElement(out, i, program.outputs().get(i));
    }
    code.method().visitInsn(Opcodes.RETURN);
    return finish(code, Evaluator.class);
  }

  static Optional<Iteration> iteration(Program step) {
    int x = 1;
    int p = 2;
    int low = 3;
    int high = 4;
    int count = 5;
    int end = 7;
    List<Expr> nodes = Fold.order(step.outputs());
    if (nodes.size() * BYTES_PER_NODE > JIT_LIMIT) {
      return Optional.empty();
    }
    Code code = new Code(Iteration.class);
    MethodVisitor method = code.method();
    load(code, step.constants(), p, new HashSet<>(nodes)::contains);
    // Only constants are held so far, so this hoists exactly what the loop does not change.
    for (Expr node : nodes) {
      if (node instanceof Expr.Call call && call.operands().stream().allMatch(code::holds)) {
        code.compute(call);
      }
    }
    load(code, step.variables(), x, unused -> true);
    List<Expr> variables = step.variables().stream().map(Expr::variable).toList();

    Label loop = new Label();
    Label done = new Label();
    method.visitLabel(loop);
    method.visitVarInsn(Opcodes.LLOAD, count);
    method.visitVarInsn(Opcodes.LLOAD, end);
    method.visitInsn(Opcodes.LCMP);
    method.visitJumpInsn(Opcodes.IFGE, done);
    method.visitVarInsn(Opcodes.LLOAD, count);
    method.visitInsn(Opcodes.L2D);
    code.keep(Expr.time());
    compute(code, nodes);
    step.outputs().forEach(code::push);
    for (int i = variables.size() - 1; i >= 0; i--) {
      code.keep(variables.get(i));
    }
    method.visitVarInsn(Opcodes.LLOAD, count);
    method.visitInsn(Opcodes.LCONST_1);
    method.visitInsn(Opcodes.LADD);
    method.visitVarInsn(Opcodes.LSTORE, count);
    for (int i = 0; i < variables.size(); i++) {
      code.push(variables.get(i));
      code.pushElement(low, i);
      method.visitInsn(Opcodes.DCMPL); // NaN counts as less
      method.visitJumpInsn(Opcodes.IFLT, done);
      code.push(variables.get(i));
      code.pushElement(high, i);
      method.visitInsn(Opcodes.DCMPG);
      method.visitJumpInsn(Opcodes.IFGT, done);
    }
    method.visitJumpInsn(Opcodes.GOTO, loop);

    method.visitLabel(done);
    for (int i = 0; i < variables.size(); i++) {
      code.storeElement(x, i, variables.get(i));
    }
    method.visitVarInsn(Opcodes.LLOAD, count);
    method.visitInsn(Opcodes.LRETURN);
    return finish(code, Iteration.class);
  }

  private static void load(Code code, List<String> names, int array, Predicate<Expr> wanted) {
    for (int i = 0; i < names.size(); i++) {
      Expr variable = Expr.variable(names.get(i));
      if (wanted.test(variable)) {
        code.pushElement(array, i);
        code.keep(variable);
      }
    }
  }

  private static void compute(Code code, List<Expr> nodes) {
    for (Expr node : nodes) {
      if (node instanceof Expr.Call call && !code.holds(call)) {
        code.compute(call);
      }
    }
  }

  private static <T> Optional<T> finish(Code code, Class<T> contract) {
    return code.length() < JIT_LIMIT ? Optional.of(code.instantiate(contract)) : Optional.empty();
  }
}
