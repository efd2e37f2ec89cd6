package dev.lotka.executors.spark;

import dev.lotka.api.executor.Shipment;
import java.io.IOException;
import java.io.Serializable;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * Lotka in one of Spark's executors, started from the {@link Shipment} when the first unit arrives.
 * It is broadcast, so that all tasks of an executor share one. No class of Lotka's api exists
 * there.
 */
final class Replica implements Serializable {
  /** What the unpacked shipment is called on the workers. */
  static final String FOLDER = "lotka";

  private static final long serialVersionUID = 1;

  private transient @Nullable UnaryOperator<byte[]> worker;

  byte[] perform(byte[] unit) {
    return worker().apply(unit);
  }

  @SuppressWarnings("unchecked") // Shipment promises this type.
  private synchronized UnaryOperator<byte[]> worker() {
    if (worker == null) {
      Path folder = Path.of(SparkFiles.get(FOLDER));
      Thread thread = Thread.currentThread();
      ClassLoader before = thread.getContextClassLoader();
      try {
        ClassLoader host = loader(folder.resolve(Shipment.LIBRARIES));
        thread.setContextClassLoader(host);
        worker =
            (UnaryOperator<byte[]>)
                host.loadClass(Files.readString(folder.resolve(Shipment.ENTRY)))
                    .getConstructor(Path.class)
                    .newInstance(folder);
      } catch (IOException | ReflectiveOperationException e) {
        throw new IllegalStateException(
            "Lotka does not start: " + (e.getCause() == null ? e : e.getCause()), e);
      } finally {
        thread.setContextClassLoader(before);
      }
    }
    return worker;
  }

  private static ClassLoader loader(Path libraries) throws IOException {
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(libraries)) {
      for (Path jar : files.sorted().toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    return new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }
}
