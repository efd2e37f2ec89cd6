package dev.lotka.api.expr;

/** A mistake in the text of an expression. */
public final class SyntaxError extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final int offset;

  public SyntaxError(int offset, String message) {
    super(message);
    this.offset = offset;
  }

  /** The index in the text of the first character that is wrong. */
  public int offset() {
    return offset;
  }
}
