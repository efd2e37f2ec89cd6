package dev.lotka.analyses.stability;

import dev.lotka.numerics.linear.Complex;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;

/** A polynomial that was multiplied together from its roots. */
record KnownRoots(List<Complex> roots, RealPolynomial polynomial) {
  /** Up to six real roots and conjugate pairs, whose parts are small multiples of the unit. */
  static KnownRoots random(SplittableRandom random, double unit) {
    List<Complex> roots = new ArrayList<>();
    BigDecimal[] product = {BigDecimal.ONE};
    for (int count = random.nextInt(1, 7); count > 0; count--) {
      double re = unit * random.nextInt(-3, 3);
      double im = unit * random.nextInt(3);
      roots.addAll(
          im == 0 ? List.of(Complex.of(re)) : List.of(new Complex(re, im), new Complex(re, -im)));
      double[] factor =
          im == 0 ? new double[] {1, -re} : new double[] {1, -2 * re, re * re + im * im};
      BigDecimal[] next = new BigDecimal[product.length + factor.length - 1];
      Arrays.fill(next, BigDecimal.ZERO);
      for (int i = 0; i < product.length; i++) {
        for (int j = 0; j < factor.length; j++) {
          next[i + j] = next[i + j].add(product[i].multiply(BigDecimal.valueOf(factor[j])));
        }
      }
      product = next;
    }
    return new KnownRoots(roots, new RealPolynomial(List.of(product)));
  }

  int count(Predicate<Complex> which) {
    return (int) roots.stream().filter(which).count();
  }
}
