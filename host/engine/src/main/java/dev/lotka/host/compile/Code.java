package dev.lotka.host.compile;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Functions;
import dev.lotka.api.expr.Op;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** A generated class with one method, and the locals in which that method keeps expressions. */
final class Code {
  private static final String CLASS = "dev/lotka/generated/Compiled";

  private final ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
  private final MethodVisitor method;
  private final Map<Expr, Integer> locals = new HashMap<>();
  private int nextLocal;

  /** Begins the implementation of an interface's only method. */
  Code(Class<?> contract) {
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_PUBLIC | Opcodes.ACC_FINAL,
        CLASS,
        null,
        "java/lang/Object",
        new String[] {Type.getInternalName(contract)});
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    Method declared = contract.getMethods()[0];
    String descriptor = Type.getMethodDescriptor(declared);
    method = writer.visitMethod(Opcodes.ACC_PUBLIC, declared.getName(), descriptor, null, null);
    nextLocal = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
  }

  MethodVisitor method() {
    return method;
  }

  /** Says that an argument of the method holds the expression. */
  void bind(Expr node, int local) {
    locals.put(node, local);
  }

  boolean holds(Expr node) {
    return node instanceof Expr.Num || locals.containsKey(node);
  }

  void push(Expr node) {
    if (node instanceof Expr.Num num) {
      method.visitLdcInsn(num.value());
    } else {
      method.visitVarInsn(
          Opcodes.DLOAD,
          Objects.requireNonNull(locals.get(node), () -> node + " is not a name of the program"));
    }
  }

  /** Pops a number into the expression's local. */
  void keep(Expr node) {
    if (locals.putIfAbsent(node, nextLocal) == null) {
      nextLocal += 2;
    }
    method.visitVarInsn(Opcodes.DSTORE, Objects.requireNonNull(locals.get(node)));
  }

  void pushElement(int array, int index) {
    address(array, index);
    method.visitInsn(Opcodes.DALOAD);
  }

  void storeElement(int array, int index, Expr value) {
    address(array, index);
    push(value);
    method.visitInsn(Opcodes.DASTORE);
  }

  private void address(int array, int index) {
    method.visitVarInsn(Opcodes.ALOAD, array);
    method.visitLdcInsn(index);
  }

  /** Computes a call whose operands are held, and keeps it. */
  void compute(Expr.Call call) {
    call.operands().forEach(this::push);
    apply(call.op());
    keep(call);
  }

  /** Replaces the operands on the stack by the result. */
  void apply(Op op) {
    switch (op) {
      case ADD -> method.visitInsn(Opcodes.DADD);
      case SUBTRACT -> method.visitInsn(Opcodes.DSUB);
      case MULTIPLY -> method.visitInsn(Opcodes.DMUL);
      case DIVIDE -> method.visitInsn(Opcodes.DDIV);
      case NEGATE -> method.visitInsn(Opcodes.DNEG);
      case POWER -> invoke(Math.class, "pow", op);
      case SIGN -> invoke(Math.class, "signum", op);
      case EXP,
          LOG,
          LOG10,
          SQRT,
          ABS,
          MIN,
          MAX,
          FLOOR,
          CEIL,
          SIN,
          COS,
          TAN,
          ASIN,
          ACOS,
          ATAN,
          SINH,
          COSH,
          TANH ->
          invoke(Math.class, op.symbol(), op);
      case AT_MOST -> invoke(Functions.class, "atMost", op);
      case AT_LEAST -> invoke(Functions.class, "atLeast", op);
      case IF -> invoke(Functions.class, "choose", op);
      default -> invoke(Functions.class, op.name().toLowerCase(Locale.ROOT), op);
    }
  }

  private void invoke(Class<?> owner, String name, Op op) {
    method.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(owner),
        name,
        "(" + "D".repeat(op.arity()) + ")D",
        false);
  }

  /** The length of the method so far, in bytes. */
  int length() {
    Label here = new Label();
    method.visitLabel(here);
    return here.getOffset();
  }

  /** Loads the class, with a loader of its own so that it can be unloaded. */
  <T> T instantiate(Class<T> contract) {
    method.visitMaxs(0, 0);
    try {
      return contract.cast(
          new Loader().define(writer.toByteArray()).getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("generated code cannot be loaded", e);
    }
  }

  private static final class Loader extends ClassLoader {
    Loader() {
      super(Code.class.getClassLoader());
    }

    Class<?> define(byte[] bytes) {
      return defineClass(null, bytes, 0, bytes.length);
    }
  }
}
