package dev.lotka.numerics.linear;

import dev.lotka.api.text.Digits;

/** A complex number. */
public record Complex(double re, double im) {
  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  @Override
  public String toString() {
    return im == 0
        ? Digits.brief(re)
        : Digits.brief(re) + (im < 0 ? " − " : " + ") + Digits.brief(Math.abs(im)) + "i";
  }
}
