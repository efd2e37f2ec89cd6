package dev.lotka.api.expr;

/**
 * The functions of the language that {@link Math} lacks; compiled code calls them too. A comparison
 * with NaN is NaN, so that a switch never hides a rate that is not a number.
 */
public final class Functions {
  /** From here on, the asymptotic series below are accurate to rounding. */
  private static final double ASYMPTOTIC = 20;

  /** The Bernoulli numbers B2, B4, …, B14. */
  private static final double[] BERNOULLI = {
    1.0 / 6, -1.0 / 30, 1.0 / 42, -1.0 / 30, 5.0 / 66, -691.0 / 2730, 7.0 / 6
  };

  private Functions() {}

  public static double less(double a, double b) {
    return a < b ? 1 : a >= b ? 0 : Double.NaN;
  }

  public static double atMost(double a, double b) {
    return a <= b ? 1 : a > b ? 0 : Double.NaN;
  }

  public static double greater(double a, double b) {
    return 1 - atMost(a, b);
  }

  public static double atLeast(double a, double b) {
    return 1 - less(a, b);
  }

  public static double equal(double a, double b) {
    return atMost(a, b) * atLeast(a, b);
  }

  public static double unequal(double a, double b) {
    return 1 - equal(a, b);
  }

  public static double not(double a) {
    return equal(a, 0);
  }

  public static double and(double a, double b) {
    return a == 0 || b == 0 ? 0 : unequal(a, 0) * unequal(b, 0);
  }

  public static double or(double a, double b) {
    return 1 - and(not(a), not(b));
  }

  public static double choose(double condition, double then, double otherwise) {
    return condition == 0 ? otherwise : Double.isNaN(condition) ? Double.NaN : then;
  }

  /** The remainder with the sign of the divisor. */
  public static double mod(double a, double b) {
    return a - b * Math.floor(a / b);
  }

  /** 1 from zero on. */
  public static double heaviside(double a) {
    return atLeast(a, 0);
  }

  public static double asinh(double a) {
    double x = Math.abs(a);
    double size =
        x > 1e150 ? Math.log(x) + Math.log(2) : Math.log1p(x + x * x / (1 + Math.sqrt(1 + x * x)));
    return Math.copySign(size, a);
  }

  public static double acosh(double a) {
    return a < 1 ? Double.NaN : asinh(Math.sqrt(a - 1) * Math.sqrt(a + 1));
  }

  public static double atanh(double a) {
    return (Math.log1p(a) - Math.log1p(-a)) / 2;
  }

  /** Stirling's series, reached by recurrence, and by reflection from negative arguments. */
  public static double gamma(double a) {
    boolean whole = a == Math.rint(a);
    if (a <= 0) {
      return whole ? Double.NaN : Math.PI / (Math.sin(Math.PI * (a % 2)) * gamma(1 - a));
    }
    if (a > 172) {
      return Double.POSITIVE_INFINITY;
    }
    double product = 1;
    if (whole) {
      for (int k = 2; k < a; k++) {
        product *= k;
      }
      return product;
    }
    double x = a;
    for (; x < ASYMPTOTIC; x++) {
      product *= x;
    }
    double series = 0;
    for (int k = BERNOULLI.length; k >= 1; k--) {
      series = series / (x * x) + BERNOULLI[k - 1] / (2.0 * k * (2 * k - 1));
    }
    double root = Math.pow(x, x / 2 - 0.25);
    return Math.sqrt(2 * Math.PI) * Math.exp(series / x) * (root * Math.exp(-x)) * root / product;
  }

  /** The derivative of order n + 1 of log Γ, for whole n ≥ 0. */
  public static double polygamma(double n, double a) {
    if (n < 0 || n != Math.rint(n) || n > 100 || a < -1e6) {
      return Double.NaN;
    }
    double factorial = gamma(n + 1);
    double sum = 0;
    double x = a;
    for (; x < ASYMPTOTIC + n; x++) {
      sum += factorial / Math.pow(x, n + 1);
    }
    sum += n == 0 ? -Math.log(x) : gamma(n) / Math.pow(x, n);
    sum += factorial / (2 * Math.pow(x, n + 1));
    for (int k = 1; k <= BERNOULLI.length; k++) {
      sum += BERNOULLI[k - 1] * gamma(2 * k + n) / (gamma(2 * k + 1) * Math.pow(x, 2 * k + n));
    }
    return n % 2 == 0 ? -sum : sum;
  }
}
