package dev.lotka.host.yaml;

/** A place in a source. Lines and columns count from 1, and a column is a code point. */
public record Position(Source source, int line, int column) {
  /** How much of a long line is shown on each side of the place. */
  private static final int CONTEXT = 70;

  /** {@code FILE:LINE:COLUMN: message}, then the line with a mark under the place. */
  public String describe(String message) {
    String head = source.name() + ":" + line + ":" + column + ": " + message;
    int[] text =
        source.line(line).codePoints().map(c -> Character.isISOControl(c) ? ' ' : c).toArray();
    if (text.length == 0) {
      return head;
    }
    int at = Math.min(column - 1, text.length);
    int from = text.length > 2 * CONTEXT ? Math.max(0, at - CONTEXT) : 0;
    int to = Math.min(text.length, from + 2 * CONTEXT);
    String cut = from > 0 ? "…" : "";
    return head
        + "\n    "
        + cut
        + new String(text, from, to - from)
        + (to < text.length ? "…" : "")
        + "\n    "
        + " ".repeat(cut.length() + at - from)
        + "^";
  }
}
