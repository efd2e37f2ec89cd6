package dev.lotka.analyses.bifurcation;

import dev.lotka.api.compile.Evaluator;
import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Jacobian;
import dev.lotka.numerics.linear.Complex;
import dev.lotka.numerics.linear.ComplexLu;
import dev.lotka.numerics.linear.Spectrum;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Whether the cycle born at a Hopf, flip or Neimark–Sacker point attracts within its centre
 * manifold. All three follow from ⟨p, C(q, q, q̄) − 2 B(q, D⁻¹B(q, q̄)) + B(q̄, (σ − D)⁻¹B(q, q))⟩,
 * where D, B and C are the drift's exact first, second and third derivatives; for a flow that is
 * the first Lyapunov coefficient.
 */
final class NormalForm {
  /** A coefficient that cancels to this share of its terms is zero, and decides nothing. */
  private static final double DEGENERATE = 1e-7;

  /** The derivative along so many directions, which follow the states in its variables. */
  private record Along(int directions) implements Equations.Derivation<Evaluator> {
    @Override
    public Evaluator from(Equations equations) {
      List<String> variables = new ArrayList<>(equations.states());
      List<Expr> forms = equations.rates();
      for (int d = 0; d < directions; d++) {
        int offset = variables.size();
        equations.states().forEach(state -> variables.add(state + " " + offset));
        forms =
            forms.stream()
                .map(
                    form ->
                        Jacobian.entries(List.of(form), equations.states()).stream()
                            .map(
                                entry ->
                                    entry
                                        .value()
                                        .times(
                                            Expr.variable(variables.get(offset + entry.column()))))
                            .reduce(Expr.of(0), Expr::plus))
                .toList();
      }
      return equations.compiler().function(new Program(variables, equations.parameters(), forms));
    }
  }

  private final Family family;
  private final Family.Member member;
  private final double[] x;
  private final double[][] slopes;

  NormalForm(Family family, double[] u) {
    this.family = family;
    member = family.at(u[family.size]);
    x = Arrays.copyOf(u, family.size);
    slopes = member.slopes(x);
  }

  /** For the critical eigenvalue of the drift, and the step of the map or 0 for a flow. */
  String criticality(Complex eigenvalue, double step) {
    Complex multiplier = Complex.ONE.plus(eigenvalue.times(step));
    Complex[] q = eigenvector(eigenvalue, false);
    Complex[] p = eigenvector(eigenvalue, true);
    Complex[] conjugate = Arrays.stream(q).map(Complex::conjugate).toArray(Complex[]::new);
    // (μ² − 1)/h = λ (μ + 1), which for a flow is 2λ.
    Complex[] second = solve(eigenvalue.times(multiplier.plus(Complex.ONE)), form(q, q), false);
    Complex scale = multiplier.conjugate().over(dot(p, q));
    double[] terms = {
      dot(p, form(q, q, conjugate)).times(scale).re(),
      2 * dot(p, form(q, solve(Complex.ZERO, form(q, conjugate), false))).times(scale).re(),
      dot(p, form(conjugate, second)).times(scale).re()
    };
    double size =
        dot(p, form(q, q, conjugate)).times(scale).abs()
            + dot(p, form(conjugate, second)).times(scale).abs()
            + Math.abs(terms[1]);
    double sum = Arrays.stream(terms).sum();
    return !(Math.abs(sum) > DEGENERATE * size) ? "" : sum < 0 ? "supercritical" : "subcritical";
  }

  /** By inverse iteration; the left one is that of the transpose. */
  Complex[] eigenvector(Complex eigenvalue, boolean left) {
    Complex[] v =
        IntStream.range(0, x.length)
            .mapToObj(i -> Complex.of(Math.sqrt(i + 2.0)))
            .toArray(Complex[]::new);
    for (int iteration = 0; iteration < 3; iteration++) {
      Complex[] next = solve(eigenvalue.times(1 + 1e-9), v, left);
      Complex largest =
          Collections.max(Arrays.asList(next), Comparator.comparingDouble(Complex::abs));
      v = Arrays.stream(next).map(entry -> entry.over(largest)).toArray(Complex[]::new);
    }
    return v;
  }

  /** (shift − D)⁻¹ b; not a number where that is singular. */
  private Complex[] solve(Complex shift, Complex[] b, boolean transposed) {
    int n = x.length;
    ComplexLu lu = new ComplexLu(n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        lu.re()[i][j] = (i == j ? shift.re() : 0) - (transposed ? slopes[j][i] : slopes[i][j]);
      }
      lu.im()[i][i] = shift.im();
    }
    return lu.decompose(Spectrum.units(lu.re()))
        ? Arrays.stream(lu.inverse()).map(row -> dot(row, b)).toArray(Complex[]::new)
        : Collections.nCopies(n, Complex.of(Double.NaN)).toArray(Complex[]::new);
  }

  /**
   * The real multilinear form on complex vectors: one evaluation for each choice of their parts.
   */
  private Complex[] form(Complex[]... vectors) {
    int n = x.length;
    Evaluator evaluator = family.drift.derive(new Along(vectors.length));
    Complex[] sum = Collections.nCopies(n, Complex.ZERO).toArray(Complex[]::new);
    double[] variables = Arrays.copyOf(x, n * (vectors.length + 1));
    double[] out = new double[n];
    for (int parts = 0; parts < 1 << vectors.length; parts++) {
      Complex unit = Complex.ONE;
      for (int d = 0; d < vectors.length; d++) {
        boolean imaginary = (parts >> d & 1) == 1;
        unit = imaginary ? unit.times(new Complex(0, 1)) : unit;
        for (int i = 0; i < n; i++) {
          variables[n * (d + 1) + i] = imaginary ? vectors[d][i].im() : vectors[d][i].re();
        }
      }
      evaluator.evaluate(0, variables, member.parameters, out);
      for (int i = 0; i < n; i++) {
        sum[i] = sum[i].plus(unit.times(out[i]));
      }
    }
    return sum;
  }

  private static Complex dot(Complex[] a, Complex[] b) {
    return IntStream.range(0, a.length)
        .mapToObj(i -> a[i].times(b[i]))
        .reduce(Complex.ZERO, Complex::plus);
  }
}
