package dev.lotka.host.compile;

import dev.lotka.api.compile.Lanes;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Op;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Generates one pass of {@link VectorLanes}: a loop over the lanes, a vector or a single one at a
 * time.
 */
final class PassCode {
  /**
   * The fastest of the lengths measured with AVX-512, which has 32 registers, and with AVX2's 16.
   */
  static final int OPERATIONS = VectorModule.LENGTH >= 8 ? 96 : 32;

  static final int SETTLED = 3;

  private static final String PACKAGE = "jdk/incubator/vector/";
  private static final String VECTOR = PACKAGE + "DoubleVector";
  private static final String MASK = PACKAGE + "VectorMask";
  private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";
  private static final String ANY = "L" + PACKAGE + "Vector;";
  private static final String RESULT = "L" + VECTOR + ";";
  private static final int SLOTS = 1;
  private static final int BASE = 2;
  private static final int LANE = 3;

  /** IEEE 754 fixes these to the last bit. */
  private static final Map<Op, String> EXACT =
      Map.of(
          Op.ADD,
          "add",
          Op.SUBTRACT,
          "sub",
          Op.MULTIPLY,
          "mul",
          Op.DIVIDE,
          "div",
          Op.NEGATE,
          "neg",
          Op.ABS,
          "abs",
          Op.SQRT,
          "sqrt");

  private final Code code = new Code(VectorLanes.Pass.class);
  private final MethodVisitor method = code.method();
  private final Map<Expr, Integer> locals = new HashMap<>();
  private final Label loop = new Label();
  private final boolean wide;

  PassCode(boolean wide) {
    this.wide = wide;
    // This changes nothing, but the JIT then knows that no index overflows.
    method.visitVarInsn(Opcodes.ILOAD, BASE);
    method.visitLdcInsn(Lanes.WIDTH - 1);
    method.visitInsn(Opcodes.IAND);
    method.visitVarInsn(Opcodes.ISTORE, BASE);
    method.visitInsn(Opcodes.ICONST_0);
    method.visitVarInsn(Opcodes.ISTORE, LANE);
    method.visitLabel(loop);
  }

  static boolean hasVectorForm(Op op) {
    return EXACT.containsKey(op);
  }

  void compute(Expr.Call call, java.util.function.ToIntFunction<Expr> slots) {
    for (Expr operand : call.operands()) {
      if (!locals.containsKey(operand)) {
        load(slots.applyAsInt(operand));
        keep(operand);
      }
    }
    call.operands().forEach(this::push);
    if (wide) {
      invoke(
          VECTOR,
          Objects.requireNonNull(EXACT.get(call.op())),
          (call.op().arity() == 2 ? "(" + ANY + ")" : "()") + RESULT);
    } else {
      code.apply(call.op());
    }
    keep(call);
  }

  void store(Expr node, int slot) {
    if (wide) {
      push(node);
      storeVector(slot);
    } else {
      address(slot);
      push(node);
      method.visitInsn(Opcodes.DASTORE);
    }
  }

  /**
   * Makes an output the variable's new value, and marks the lanes in which it lies outside its box.
   */
  void settle(int output, int variable, int low, int high, int marks) {
    load(output);
    storeVector(variable);
    // The marks stay as they are inside the box, and become NaN elsewhere.
    species();
    method.visitLdcInsn(Double.NaN);
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC, VECTOR, "broadcast", "(" + SPECIES + "D)" + RESULT, false);
    load(marks);
    atMost(low, output);
    atMost(output, high);
    invoke(MASK, "and", "(L" + MASK + ";)L" + MASK + ";");
    invoke(VECTOR, "blend", "(" + ANY + "L" + MASK + ";)" + RESULT);
    storeVector(marks);
  }

  VectorLanes.Pass finish() {
    method.visitIincInsn(LANE, wide ? VectorModule.LENGTH : 1);
    method.visitVarInsn(Opcodes.ILOAD, LANE);
    method.visitLdcInsn(Lanes.WIDTH);
    method.visitJumpInsn(Opcodes.IF_ICMPLT, loop);
    method.visitInsn(Opcodes.RETURN);
    return code.instantiate(VectorLanes.Pass.class);
  }

  private void atMost(int left, int right) {
    String comparison = "L" + PACKAGE + "VectorOperators$Comparison;";
    load(left);
    method.visitFieldInsn(Opcodes.GETSTATIC, PACKAGE + "VectorOperators", "LE", comparison);
    load(right);
    invoke(VECTOR, "compare", "(" + comparison + ANY + ")L" + MASK + ";");
  }

  private void load(int slot) {
    if (wide) {
      species();
    }
    address(slot);
    if (wide) {
      method.visitMethodInsn(
          Opcodes.INVOKESTATIC, VECTOR, "fromArray", "(" + SPECIES + "[DI)" + RESULT, false);
    } else {
      method.visitInsn(Opcodes.DALOAD);
    }
  }

  private void storeVector(int slot) {
    address(slot);
    invoke(VECTOR, "intoArray", "([DI)V");
  }

  private void species() {
    method.visitFieldInsn(Opcodes.GETSTATIC, VECTOR, "SPECIES_PREFERRED", SPECIES);
  }

  private void address(int slot) {
    method.visitVarInsn(Opcodes.ALOAD, SLOTS);
    method.visitVarInsn(Opcodes.ILOAD, BASE);
    method.visitVarInsn(Opcodes.ILOAD, LANE);
    method.visitInsn(Opcodes.IADD);
    method.visitLdcInsn(slot);
    method.visitInsn(Opcodes.IADD);
  }

  private void keep(Expr node) {
    method.visitVarInsn(
        wide ? Opcodes.ASTORE : Opcodes.DSTORE,
        locals.computeIfAbsent(node, unused -> LANE + 1 + 2 * locals.size()));
  }

  private void push(Expr node) {
    method.visitVarInsn(
        wide ? Opcodes.ALOAD : Opcodes.DLOAD, Objects.requireNonNull(locals.get(node)));
  }

  private void invoke(String owner, String name, String descriptor) {
    method.visitMethodInsn(Opcodes.INVOKEVIRTUAL, owner, name, descriptor, false);
  }
}
