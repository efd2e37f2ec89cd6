package dev.lotka.numerics.adaptive;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Jacobian;
import dev.lotka.api.model.Problem;
import dev.lotka.numerics.algebra.Factors;
import dev.lotka.numerics.flow.Past;
import dev.lotka.numerics.linear.Vectors;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The right-hand side as the steppers see it, in coordinates u. A positive state whose rate is x·g
 * has u = log x and the rate g: it keeps its relative accuracy however far it crashes, and cannot
 * turn negative. Any other state has u = x.
 */
final class Flow {
  /**
   * Below this logarithm a state is as good as zero to the others, but still no divisor of zero.
   */
  private static final double LEAST_LOG = -700;

  /**
   * A g that is this large where the states nearly vanish has a pole there, so x can reach zero.
   */
  private static final double POLE = 1e100;

  /**
   * A negative value within this share of a state's largest size is zero to a rate that needs it
   * so.
   */
  private static final double EXTINCT = 1e-14;

  /** The g of each rate that is x·g. */
  private record PerCapita() implements Equations.Derivation<List<Optional<Expr>>> {
    @Override
    public List<Optional<Expr>> from(Equations equations) {
      List<Expr> rates = equations.derive(new Piecewise.Of()).rates();
      return IntStream.range(0, rates.size())
          .mapToObj(
              i -> Factors.quotient(rates.get(i), equations.states().get(i)).filter(g -> !g.is(0)))
          .toList();
    }
  }

  /** The rates and their derivatives; {@code unfrozen} lets each switch follow its operands. */
  private record Compiled(Evaluator rates, Jacobian jacobian, Evaluator unfrozen) {}

  private record InLogarithms(BitSet states) implements Equations.Derivation<Compiled> {
    @Override
    public Compiled from(Equations equations) {
      Piecewise pieces = equations.derive(new Piecewise.Of());
      List<Optional<Expr>> perCapita = equations.derive(new PerCapita());
      List<Expr> rates =
          IntStream.range(0, equations.size())
              .mapToObj(i -> states.get(i) ? perCapita.get(i).orElseThrow() : pieces.rates().get(i))
              .toList();
      Map<String, Expr> switches = new HashMap<>();
      for (int k = 0; k < pieces.switches().size(); k++) {
        switches.put(
            pieces.variables().get(equations.variables().size() + k), pieces.switches().get(k));
      }
      Program program = new Program(pieces.variables(), equations.parameters(), rates);
      return new Compiled(
          equations.compiler().function(program),
          new Jacobian(equations.compiler(), program),
          equations
              .compiler()
              .function(
                  new Program(
                      pieces.variables(),
                      equations.parameters(),
                      Fold.substitute(rates, switches))));
    }
  }

  final int size;
  final Piecewise pieces;
  final double[] parameters;
  final @Nullable Past past;

  /** The states, the delayed states and the modes. */
  private final double[] variables;

  private final int firstMode;
  private final double[] peaks;
  private final boolean[] logarithmic;
  private final Compiled compiled;
  private final int[] rows;
  private final int[] columns;
  private final double[] slopes;
  private final double[] initial;
  private final double[] initialLogs;
  private double inside = Double.MIN_NORMAL;
  private int undefined = -1;

  Flow(Problem problem, boolean allowLogarithms) {
    Equations equations = problem.equations();
    size = problem.size();
    pieces = equations.derive(new Piecewise.Of());
    parameters = problem.parameters();
    past = equations.delays().isEmpty() ? null : new Past(problem);
    initial = problem.initial();
    initialLogs = new double[size];
    Arrays.setAll(initialLogs, i -> Math.log(initial[i]));
    firstMode = equations.variables().size();
    peaks = new double[firstMode];
    variables = Arrays.copyOf(problem.initial(), pieces.variables().size());
    if (past != null) {
      past.fill(0, inside, variables);
    }
    BitSet logs = allowLogarithms ? populations(equations) : new BitSet();
    logarithmic = new boolean[size];
    logs.stream().forEach(i -> logarithmic[i] = true);
    compiled = equations.derive(new InLogarithms(logs));
    List<Jacobian.Entry> entries = compiled.jacobian().entries();
    rows = new int[entries.size()];
    columns = new int[entries.size()];
    for (int k = 0; k < rows.length; k++) {
      rows[k] = entries.get(k).row();
      columns[k] = entries.get(k).column();
    }
    slopes = new double[rows.length];
  }

  private BitSet populations(Equations equations) {
    List<Optional<Expr>> perCapita = equations.derive(new PerCapita());
    BitSet found = new BitSet();
    double[] nearlyExtinct = variables.clone();
    for (int i = 0; i < size; i++) {
      if (perCapita.get(i).isPresent() && variables[i] > 0) {
        found.set(i);
        nearlyExtinct[i] = Math.exp(LEAST_LOG);
      }
    }
    double[] rates = new double[size];
    equations
        .derive(new InLogarithms((BitSet) found.clone()))
        .unfrozen()
        .evaluate(0, nearlyExtinct, parameters, rates);
    for (int i = 0; i < size; i++) {
      found.set(i, found.get(i) && Math.abs(rates[i]) < POLE);
    }
    return found;
  }

  boolean isLogarithmic(int state) {
    return logarithmic[state];
  }

  double state(int i, double u) {
    // The round trip through the logarithm must not push a start off an unstable equilibrium.
    return !logarithmic[i] ? u : u == initialLogs[i] ? initial[i] : Math.exp(u);
  }

  double[] coordinates(double[] states) {
    double[] u = new double[size];
    for (int i = 0; i < size; i++) {
      u[i] = logarithmic[i] ? Math.log(states[i]) : states[i];
    }
    return u;
  }

  /** Names a time inside the coming step, which picks the side where a delayed state jumps. */
  void stepAround(double t) {
    inside = t;
  }

  /**
   * A state whose rate was last found to be no number at finite states; −1 if none since the last
   * call.
   */
  int takeUndefined() {
    int state = undefined;
    undefined = -1;
    return state;
  }

  private void load(double t, double[] u) {
    for (int i = 0; i < size; i++) {
      variables[i] = logarithmic[i] ? state(i, Math.max(u[i], LEAST_LOG)) : u[i];
    }
    if (past != null) {
      past.fill(t, inside, variables);
    }
  }

  void rates(double t, double[] u, double[] out) {
    load(t, u);
    compiled.rates().evaluate(t, variables, parameters, out);
    double sum = 0;
    for (int i = 0; i < size; i++) {
      sum += out[i];
    }
    if (!Double.isFinite(sum)) {
      // A piece such as sqrt(x) may not go on beyond its switch.
      // Nor may it go on below zero, where only error has put a population that dies out.
      for (int k = 0; k < firstMode; k++) {
        variables[k] = variables[k] < 0 && -variables[k] <= EXTINCT * peaks[k] ? 0 : variables[k];
      }
      compiled.unfrozen().evaluate(t, variables, parameters, out);
      for (int i = size - 1; i >= 0 && Vectors.isFinite(variables); i--) {
        undefined = Double.isFinite(out[i]) ? undefined : i;
      }
    }
  }

  /** Evaluates the derivatives that {@link #addSlopes} and {@link #measure} use. */
  void linearize(double t, double[] u) {
    load(t, u);
    for (int k = 0; k < firstMode; k++) {
      peaks[k] = Math.max(peaks[k], Math.abs(variables[k]));
    }
    compiled.jacobian().values(t, variables, parameters, slopes);
    for (int k = 0; k < slopes.length; k++) {
      double slope =
          columns[k] < size && logarithmic[columns[k]]
              ? slopes[k] * variables[columns[k]]
              : slopes[k];
      slopes[k] = Double.isFinite(slope) && columns[k] < firstMode ? slope : 0;
    }
  }

  /** Adds a multiple of the Jacobian by u to a matrix. */
  void addSlopes(double factor, double[][] matrix) {
    for (int k = 0; k < slopes.length; k++) {
      if (columns[k] < size) {
        matrix[rows[k]][columns[k]] += factor * slopes[k];
      }
    }
  }

  /**
   * Writes each rate's derivative by its own state, and its change if each variable changed by its
   * size.
   */
  void measure(double[] u, double[] diagonal, double[] sensitivity) {
    Arrays.fill(diagonal, 0);
    Arrays.fill(sensitivity, 0);
    for (int k = 0; k < slopes.length; k++) {
      int column = columns[k];
      sensitivity[rows[k]] +=
          Math.abs(slopes[k])
              * (column >= size
                  ? Math.abs(variables[column])
                  : logarithmic[column] ? 1 + Math.abs(u[column]) : Math.abs(u[column]));
      diagonal[rows[k]] += column == rows[k] ? slopes[k] : 0;
    }
  }

  /**
   * Estimates the largest modulus of an eigenvalue, by powers of the Jacobian's absolute values.
   */
  double spectralRadius() {
    int powers = 6;
    double[] v = new double[size];
    Arrays.fill(v, 1);
    double product = 1;
    for (int power = -powers; power < powers; power++) {
      double[] next = new double[size];
      for (int k = 0; k < slopes.length; k++) {
        next[rows[k]] += columns[k] < size ? Math.abs(slopes[k]) * v[columns[k]] : 0;
      }
      double growth = Vectors.norm(next);
      if (!(growth > 0)) {
        return 0;
      }
      for (int i = 0; i < size; i++) {
        v[i] = next[i] / growth;
      }
      product *= power < 0 ? 1 : growth;
    }
    return Math.pow(product, 1.0 / powers);
  }

  /** The modes that the switches have at a point, and then the functions that decide them. */
  double[] watch(double t, double[] u) {
    double[] values = new double[2 * pieces.switches().size()];
    load(t, u);
    pieces.watch().evaluate(t, variables, parameters, values);
    return values;
  }

  double mode(int index) {
    return variables[firstMode + index];
  }

  void setModes(double[] watched) {
    System.arraycopy(watched, 0, variables, firstMode, pieces.switches().size());
  }
}
