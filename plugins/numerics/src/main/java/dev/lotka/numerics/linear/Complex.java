package dev.lotka.numerics.linear;

import dev.lotka.api.text.Digits;

/** A complex number. */
public record Complex(double re, double im) {
  public static final Complex ZERO = of(0);
  public static final Complex ONE = of(1);

  public static Complex of(double re) {
    return new Complex(re, 0);
  }

  public static Complex polar(double size, double angle) {
    return new Complex(size * Math.cos(angle), size * Math.sin(angle));
  }

  public double abs() {
    return Math.hypot(re, im);
  }

  public double arg() {
    return Math.atan2(im, re);
  }

  public Complex conjugate() {
    return new Complex(re, -im + 0.0);
  }

  /** Of this number and its conjugate, the one that is not below the real axis. */
  public Complex upper() {
    return new Complex(re, Math.abs(im));
  }

  public Complex plus(Complex other) {
    return new Complex(re + other.re, im + other.im);
  }

  public Complex minus(Complex other) {
    return new Complex(re - other.re, im - other.im);
  }

  public Complex times(double factor) {
    return new Complex(re * factor, im * factor);
  }

  public Complex times(Complex other) {
    return new Complex(re * other.re - im * other.im, re * other.im + im * other.re);
  }

  public Complex over(Complex other) {
    double size = other.abs();
    return times(other.conjugate().times(1 / size)).times(1 / size);
  }

  public Complex exp() {
    return polar(Math.exp(re), im);
  }

  /** The principal power. */
  public Complex power(double exponent) {
    return exponent == 1 ? this : polar(Math.pow(abs(), exponent), arg() * exponent);
  }

  @Override
  public String toString() {
    return im == 0
        ? Digits.brief(re)
        : Digits.brief(re) + (im < 0 ? " − " : " + ") + Digits.brief(Math.abs(im)) + "i";
  }
}
