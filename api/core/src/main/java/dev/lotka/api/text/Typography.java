package dev.lotka.api.text;

import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes the names in a text as a paper would: {@code alpha1} is α₁, and {@code initial.x} is x(0).
 */
public final class Typography {
  /** The small letters from α to ω; the gap is the final sigma. */
  static final List<String> GREEK =
      List.of(
          "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
          "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "", "sigma", "tau", "upsilon", "phi",
          "chi", "psi", "omega");

  private static final Pattern NAME =
      Pattern.compile("(?<![\\p{L}\\d_])(\\p{L}+)(?:_?(\\d+)|(_[\\p{L}\\d_]+))?(?![\\p{L}\\d_])");

  private Typography() {}

  /** The text with Greek letters and subscripts, and without control characters. */
  public static String of(String text) {
    String plain =
        text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ")
            .replaceAll("\\binitial\\.([\\p{L}\\d_]+)", "$1(0)")
            .replaceAll(
                "(?<![\\w.])(final|min|max|start|index|derivative|exponent)\\.(?=[\\p{L}\\d])",
                "$1 ")
            .replaceAll("(?<=[\\p{L}\\d])_star\\b", "*");
    return NAME.matcher(plain)
        .replaceAll(
            name ->
                name.group(2) != null && letter(name.group(1)).length() > 1
                    ? name.group()
                    : letter(name.group(1))
                        + subscript(name.group(2))
                        + Objects.requireNonNullElse(name.group(3), ""));
  }

  /** The Greek letter that a word spells, or else the word. */
  static String letter(String word) {
    int small = GREEK.indexOf(word);
    int capital = GREEK.indexOf(Character.toLowerCase(word.charAt(0)) + word.substring(1));
    return small >= 0
        ? Character.toString('α' + small)
        : capital >= 0 ? Character.toString('Α' + capital) : word;
  }

  private static String subscript(@Nullable String digits) {
    return digits == null
        ? ""
        : digits
            .chars()
            .mapToObj(digit -> Character.toString('₀' + digit - '0'))
            .collect(Collectors.joining());
  }

  /** A number with a true minus sign, and its exponent as a power of ten. */
  public static String number(double value, int digits) {
    String[] parts = Digits.rounded(value, digits).split("e", 2);
    return parts[0].replace('-', '−').replace("inf", "∞")
        + (parts.length > 1 ? "×" + powerOfTen(Integer.parseInt(parts[1])) : "");
  }

  /** Ten with a raised exponent. */
  public static String powerOfTen(int exponent) {
    return Integer.toString(exponent)
        .chars()
        .mapToObj(c -> c == '-' ? "⁻" : "⁰¹²³⁴⁵⁶⁷⁸⁹".substring(c - '0', c - '0' + 1))
        .collect(Collectors.joining("", "10", ""));
  }
}
