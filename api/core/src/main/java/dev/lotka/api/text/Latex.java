package dev.lotka.api.text;

import dev.lotka.api.model.Model;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names, numbers and text as LaTeX that needs only amsmath. Whatever a user wrote stays text. */
public final class Latex {
  private static final Pattern NAME = Pattern.compile("(\\p{L}+)(?:(\\d+)|_(.+))?");

  /** The capitals that have no command, since they look like Latin ones; a space for the others. */
  private static final String LATIN_CAPITALS = "AB  EZH IK MN O P  T  X  ";

  private static final Map<Character, String> SIGNS =
      Map.ofEntries(
          Map.entry('−', "-"),
          Map.entry('×', "\\times"),
          Map.entry('·', "\\cdot"),
          Map.entry('±', "\\pm"),
          Map.entry('≤', "\\le"),
          Map.entry('≥', "\\ge"),
          Map.entry('≠', "\\ne"),
          Map.entry('∞', "\\infty"),
          Map.entry('′', "'"),
          Map.entry('→', "\\to"),
          Map.entry('∂', "\\partial"),
          Map.entry('<', "<"),
          Map.entry('>', ">"),
          Map.entry('|', "|"),
          Map.entry('\\', "\\backslash"),
          Map.entry('^', "\\wedge"),
          Map.entry('~', "\\sim"),
          Map.entry('[', "["),
          Map.entry('*', "*"),
          Map.entry('µ', "\\mu"));

  private Latex() {}

  /** Text, for use outside a formula. */
  public static String text(String text) {
    StringBuilder out = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      Optional<String> sign = greek(c).or(() -> Optional.ofNullable(SIGNS.get(c)));
      if (sign.isPresent()) {
        out.append('$').append(sign.get()).append('$');
      } else if (c >= '₀' && c <= '₉') {
        out.append("$_").append(c - '₀').append('$');
      } else {
        out.append("{}$&#_%".indexOf(c) >= 0 ? "\\" : "")
            .append(Character.isISOControl(c) ? ' ' : c);
      }
    }
    return out.toString();
  }

  /** A name, for use in a formula: {@code alpha1} is {@code \alpha_{1}}. */
  public static String name(String name) {
    if (name.startsWith(Model.INITIAL)) {
      return name(name.substring(Model.INITIAL.length())) + "(0)";
    }
    Matcher parts =
        NAME.matcher(java.text.Normalizer.normalize(name, java.text.Normalizer.Form.NFKC));
    if (!parts.matches()) {
      return "\\textit{" + text(name) + "}";
    }
    String base = word(parts.group(1), "it");
    String index = parts.group(2) != null ? parts.group(2) : parts.group(3);
    return index == null
        ? base
        : index.equals("star") ? "{" + base + "^{*}}" : base + "_{" + word(index, "rm") + "}";
  }

  private static String word(String word, String font) {
    String letter = Typography.letter(word);
    Optional<String> greek = letter.length() == 1 ? greek(letter.charAt(0)) : Optional.empty();
    return greek.orElseGet(
        () ->
            word.matches("[A-Za-z]|\\d+")
                ? word
                : word.matches("[A-Za-z\\d]+")
                    ? "\\math" + font + "{" + word + "}"
                    : "\\text" + font + "{" + text(word) + "}");
  }

  private static Optional<String> greek(char letter) {
    if (letter >= 'α' && letter <= 'ω') {
      return Optional.of(
          letter == 'ο'
              ? "o"
              : letter == 'ς' ? "\\varsigma" : "\\" + Typography.GREEK.get(letter - 'α'));
    }
    if (letter < 'Α' || letter > 'Ω' || Typography.GREEK.get(letter - 'Α').isEmpty()) {
      return Optional.empty();
    }
    String name = Typography.GREEK.get(letter - 'Α');
    char latin = LATIN_CAPITALS.charAt(letter - 'Α');
    return Optional.of(
        latin != ' '
            ? "\\mathrm{" + latin + "}"
            : "\\" + Character.toUpperCase(name.charAt(0)) + name.substring(1));
  }

  /** A number as {@link Digits} writes it, for use in a formula. */
  public static String number(String digits) {
    return digits
        .replaceAll("(?i)inf(inity)?", "\\\\infty")
        .replace("NaN", "\\mathrm{NaN}")
        .replaceAll("e(-?\\d+)$", "\\\\times 10^{$1}")
        .replaceFirst("^(-?)1\\\\times ", "$1");
  }
}
