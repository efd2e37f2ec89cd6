package dev.lotka.host.compile;

import static org.assertj.core.api.Assertions.assertThat;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.ExpressionCompiler;
import dev.lotka.api.compile.Iteration;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.expr.Op;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytecodeCompilerTest {
  private final ExpressionCompiler compiler = new BytecodeCompiler();

  @Test
  void everyOperatorAgreesWithItsDefinition() {
    for (Op op : Op.values()) {
      Expr call =
          Expr.call(
              op,
              List.of(Expr.variable("x"), Expr.variable("p"), Expr.time()).subList(0, op.arity()));
      Evaluator function =
          compiler.function(new Program(List.of("x"), List.of("p"), List.of(call)));
      for (double x : new double[] {-1.5, 0, 0.4, 2, Double.NaN}) {
        double[] out = new double[1];
        function.evaluate(9, new double[] {x}, new double[] {2}, out);
        assertThat(out).as("%s at %s", op, x).containsExactly(op.apply(x, 2, 9));
      }
    }
  }

  @Test
  void sharesSubexpressionsThatWouldPrintExponentiallyLong() {
    Expr doubled = Expr.variable("x");
    for (int i = 0; i < 200; i++) {
      doubled = Expr.call(Op.ADD, doubled, doubled);
    }
    double[] out = new double[1];
    compiler
        .function(new Program(List.of("x"), List.of(), List.of(doubled)))
        .evaluate(0, new double[] {1}, new double[0], out);
    assertThat(out).containsExactly(0x1p200);
  }

  /**
   * Each state takes its neighbour's value times p, plus the step count; the larger sizes need
   * chunks.
   */
  @ParameterizedTest
  @ValueSource(ints = {2, 60, 3000})
  void iteratesAllStatesAtOnceAtAnySize(int size) {
    List<String> names = IntStream.range(0, size).mapToObj(i -> "x" + i).toList();
    Iteration step =
        compiler.iteration(
            new Program(
                names,
                List.of("p"),
                IntStream.range(0, size)
                    .mapToObj(
                        i ->
                            Expr.variable(names.get((i + 1) % size))
                                .times(Expr.variable("p"))
                                .plus(Expr.time()))
                    .toList()));
    double[] x = IntStream.range(0, size).asDoubleStream().toArray();
    double[] low = new double[size];
    double[] high = DoubleStream.generate(() -> 1e9).limit(size).toArray();

    assertThat(step.advance(x, new double[] {2}, low, high, 5, 7)).isEqualTo(7);
    assertThat(x)
        .containsExactly(
            IntStream.range(0, size).mapToDouble(i -> 4 * ((i + 2) % size) + 16).toArray());
    assertThat(step.advance(x, new double[] {1e9}, low, high, 7, 100))
        .as("stops outside the box")
        .isEqualTo(8);
    assertThat(step.advance(x, new double[] {Double.NaN}, low, high, 8, 100))
        .as("stops at NaN")
        .isEqualTo(9);
  }

  /**
   * Outputs of a few shapes over random names, numbers and earlier outputs, some of them repeated
   * or bare names, and one long sum.
   */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4})
  void loopsGiveWhatTheExpressionsSay(int seed) {
    Random random = new Random(seed);
    int size = 1500;
    List<String> variables = IntStream.range(0, size).mapToObj(i -> "x" + i).toList();
    List<String> constants = IntStream.range(0, size).mapToObj(i -> "p" + i).toList();
    List<Expr> shapes =
        Stream.of(
                "a*(1 - a) + b/3",
                "exp(-abs(a))*b - t",
                "if(a > b, a, c)*(a + c)^2.5",
                "a",
                "c*a + c*b")
            .map(text -> ExpressionParser.parse(text, "a", "b", "c"))
            .toList();
    List<Expr> outputs = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      Expr a = Expr.variable(variables.get(seed % 2 == 0 ? i : random.nextInt(size)));
      Expr b =
          i > 0 && random.nextInt(3) == 0
              ? outputs.get(random.nextInt(i))
              : Expr.variable(constants.get(size - 1 - i));
      Expr c = Expr.of(seed > 2 ? random.nextDouble() : 0.5);
      outputs.add(
          random.nextInt(20) == 0
              ? b
              : shapes.get(i % shapes.size()).substitute(Map.of("a", a, "b", b, "c", c)));
    }
    outputs.add(outputs.stream().limit(size / 2).reduce(Expr::plus).orElseThrow());
    Program program = new Program(variables, constants, outputs);
    assertThat(Schedule.of(program)).hasAtLeastOneElementOfType(Instruction.Loop.class);

    double[] x = random.doubles(size).toArray();
    double[] p = random.doubles(size).toArray();
    double[] out = new double[outputs.size()];
    compiler.function(program).evaluate(0.25, x, p, out);
    assertThat(out)
        .containsExactly(
            outputs.stream()
                .mapToDouble(
                    output ->
                        output.evaluate(
                            name ->
                                name.equals("t")
                                    ? 0.25
                                    : (name.startsWith("x") ? x : p)
                                        [Integer.parseInt(name.substring(1))]))
                .toArray());
  }
}
