package dev.lotka.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lotka.host.option.Declaration;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Kind;
import dev.lotka.host.plugin.Offered;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pf4j.Extension;

/**
 * What every extension with a class must do. The contracts of the single extension points extend
 * it.
 */
public abstract class ExtensionContract {
  protected ExtensionContract() {}

  /** The class under test. */
  protected abstract Class<?> extension();

  final Offered offered() {
    return Catalog.of(List.of(extension())).all().get(0);
  }

  @Test
  protected void isOfferedUnderAProperName() {
    assertTrue(
        extension().isAnnotationPresent(Extension.class),
        "without pf4j's @Extension the host cannot find it");
    assertTrue(
        offered().name().matches("[a-z\\d]+(-[a-z\\d]+)*"),
        "a name is in lower case, with hyphens");
    assertFalse(offered().help().isBlank(), "it needs a line of help");
    assertNotNull(offered().instance(offered().kind().contract()));
  }

  @Test
  protected void explainsEachOption() {
    if (offered().kind() == Kind.SOLVER || offered().kind() == Kind.ANALYSIS) {
      new Declaration(offered())
          .keys()
          .forEach(key -> assertFalse(key.help().isBlank(), key.name() + " needs a line of help"));
    }
  }

  /** What something prints on the standard streams. */
  static String printedBy(Runnable action) {
    java.io.PrintStream out = System.out;
    java.io.PrintStream err = System.err;
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try {
      System.setOut(new java.io.PrintStream(printed, true, StandardCharsets.UTF_8));
      System.setErr(System.out);
      action.run();
    } finally {
      System.setOut(out);
      System.setErr(err);
    }
    return printed.toString(StandardCharsets.UTF_8);
  }
}
