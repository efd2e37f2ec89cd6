package dev.lotka.api.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers as text, the same in every locale. */
public final class Digits {
  private Digits() {}

  /** Text that reads back as the same number; whole numbers have no decimal point. */
  public static String exact(double value) {
    if (value == Math.rint(value) && Math.abs(value) < 1e15) {
      return Long.toString((long) value);
    }
    String text = Double.toString(value);
    return text.indexOf('E') < 0 ? text : text.replace(".0E", "E").replace('E', 'e');
  }

  /** Six significant digits, for people. */
  public static String brief(double value) {
    return rounded(value, 6);
  }

  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal rounded = new BigDecimal(value).round(new MathContext(digits)).stripTrailingZeros();
    int exponent = rounded.precision() - rounded.scale() - 1;
    return exponent >= -4 && exponent < 7
        ? rounded.toPlainString()
        : rounded.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** A point such as {@code (x = 1, y = 2.5)}. */
  public static String point(List<String> names, double[] values) {
    return IntStream.range(0, names.size())
        .mapToObj(i -> names.get(i) + " = " + brief(values[i]))
        .collect(Collectors.joining(", ", "(", ")"));
  }

  /** A count with its regular noun, such as {@code 1 step} or {@code 10,000 steps}. */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", count, count == 1 ? one : many);
  }

  /**
   * Removes the rounding noise from a computed grid value, so that 3 · 0.1 is 0.3.
   *
   * @param scale the size of the numbers that it was computed from
   */
  public static double tidy(double value, double scale) {
    double digits = 13 - Math.floor(Math.log10(Math.abs(scale)));
    if (!(digits >= 0 && digits <= 22)) {
      return value;
    } // past 1e22, powers of ten are not exact
    double unit = Math.pow(10, digits);
    double rounded = Math.rint(value * unit) / unit + 0.0;
    return Math.abs(rounded - value) <= 4 * Math.ulp(scale) ? rounded : value;
  }

  /** A number with its error, and no more digits than that leaves a meaning to. */
  public static String withError(double value, double error) {
    if (!(error > 0 && Double.isFinite(error) && Double.isFinite(value))) {
      return brief(value);
    }
    double digits = Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(error)) + 2;
    return rounded(value, (int) Math.max(1, Math.min(8, digits))) + " ± " + rounded(error, 2);
  }
}
