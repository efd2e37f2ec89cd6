package dev.lotka.host.cli;

/**
 * What the console can do.
 *
 * @param interactive whether a person is watching, so that a line can be rewritten
 */
record Terminal(boolean interactive, boolean colours) {
  static final Terminal NONE = new Terminal(false, false);

  /** That of this process; it honours {@code NO_COLOR}. */
  static Terminal detect() {
    boolean interactive = isAttached() && !"dumb".equals(System.getenv("TERM"));
    return new Terminal(
        interactive, interactive && System.getenv().getOrDefault("NO_COLOR", "").isEmpty());
  }

  /** Java 22 to 24 have a console even where the output is redirected, and a method that tells. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean isAttached() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (Boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }
}
