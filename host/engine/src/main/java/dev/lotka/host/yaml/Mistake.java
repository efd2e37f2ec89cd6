package dev.lotka.host.yaml;

/** One mistake in the user's input. It is thrown to abandon the piece being read. */
public final class Mistake extends RuntimeException {
  private static final long serialVersionUID = 1;
  private final transient Position position;

  public Mistake(Position position, String message) {
    super(message, null, false, false);
    this.position = position;
  }

  public Mistake(Node node, String message) {
    this(node.position(), message);
  }

  public Position position() {
    return position;
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
