package dev.lotka.host.compile;

/**
 * Finds the incubating Vector API. Naming it on Java's command line prints a warning and slows
 * every start, so where the launcher has opened the JDK's module loader, it is loaded here when it
 * is first needed.
 */
final class VectorModule {
  private static final String NAME = "jdk.incubator.vector";

  /** The doubles in a vector of this machine; 0 without the module. */
  static final int LENGTH = length();

  private VectorModule() {}

  private static int length() {
    try {
      if (ModuleLayer.boot().findModule(NAME).isEmpty()) {
        Class.forName("jdk.internal.module.Modules")
            .getMethod("loadModule", String.class)
            .invoke(null, NAME);
      }
      Object species =
          Class.forName(NAME + ".DoubleVector").getField("SPECIES_PREFERRED").get(null);
      return (Integer) Class.forName(NAME + ".VectorSpecies").getMethod("length").invoke(species);
    } catch (ReflectiveOperationException | RuntimeException | LinkageError unavailable) {
      return 0;
    }
  }
}
