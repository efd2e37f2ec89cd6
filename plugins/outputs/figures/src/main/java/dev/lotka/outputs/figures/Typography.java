package dev.lotka.outputs.figures;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes names as a paper would: {@code alpha1} is α₁. */
final class Typography {
  private static final List<String> GREEK =
      List.of(
          "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa",
          "lambda", "mu", "nu", "xi", "omicron", "pi", "rho", "", "sigma", "tau", "upsilon", "phi",
          "chi", "psi", "omega");
  private static final Pattern NAME =
      Pattern.compile("(?<![\\p{L}\\d_])(\\p{L}+)(?:_?(\\d+))?(?![\\p{L}\\d_])");

  private Typography() {}

  static String of(String text) {
    return NAME.matcher(text.replaceAll("[\\p{Cc}\\uFFFE\\uFFFF]", " "))
        .replaceAll(name -> letter(name.group(1)) + subscript(name.group(2)));
  }

  private static String letter(String word) {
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
}
