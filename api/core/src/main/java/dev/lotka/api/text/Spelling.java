package dev.lotka.api.text;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Suggests the name that a user probably meant. */
public final class Spelling {
  /** Longer lists of valid names are cut. */
  private static final int LISTED = 30;

  private Spelling() {}

  /** A message for an unknown name: it suggests the nearest valid one, or else lists them. */
  public static String unknown(String what, String name, Collection<String> valid) {
    String start = "unknown " + what + " '" + name + "'";
    if (name.matches("[“”‘’„].*|.*[“”]")) {
      return start + "; curly quotes are not quotes in YAML, so remove them";
    }
    return nearest(name, valid)
        .map(
            near ->
                start
                    + "; did you mean '"
                    + near
                    + "'?"
                    + (near.equalsIgnoreCase(name) ? " Letter case matters." : ""))
        .orElse(
            valid.isEmpty()
                ? start + "; there are none here"
                : start + "; choose from " + list(valid));
  }

  public static String list(Collection<String> names) {
    return names.stream()
        .limit(LISTED)
        .collect(Collectors.joining(", ", "", names.size() > LISTED ? ", …" : ""));
  }

  public static Optional<String> nearest(String name, Collection<String> valid) {
    int allowed = (name.length() + 1) / 3;
    String typed = name.toLowerCase(Locale.ROOT);
    return valid.stream()
        .filter(other -> Math.abs(other.length() - name.length()) <= allowed)
        .filter(other -> distance(typed, other.toLowerCase(Locale.ROOT)) <= allowed)
        .min(
            Comparator.<String>comparingInt(
                    other -> distance(typed, other.toLowerCase(Locale.ROOT)))
                .thenComparingInt(other -> distance(name, other)));
  }

  /**
   * The number of insertions, deletions, substitutions and swaps of neighbours between two words.
   */
  private static int distance(String a, String b) {
    int[][] rows = new int[3][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      int[] row = rows[i % 3];
      int[] above = rows[(i + 2) % 3];
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          row[j] = i + j;
          continue;
        }
        row[j] =
            Math.min(
                Math.min(above[j], row[j - 1]) + 1,
                above[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], rows[(i + 1) % 3][j - 2] + 1);
        }
      }
    }
    return rows[a.length() % 3][b.length()];
  }
}
