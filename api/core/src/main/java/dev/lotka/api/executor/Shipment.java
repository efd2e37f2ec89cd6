package dev.lotka.api.executor;

import java.io.IOException;
import java.nio.file.Path;

/**
 * The host and the user's plugins as a zip, with which a process that has only Java performs units.
 *
 * <p>That process unpacks the zip, and gives the jars in its folder {@link #LIBRARIES} to a class
 * loader whose parent is the platform's. The file {@link #ENTRY} holds the name of a class there,
 * whose public constructor takes the unpacked folder as a {@link Path}. An instance is a {@code
 * UnaryOperator<byte[]>} from a unit to its outcomes, both as {@link Wire} writes them, and is safe
 * for many threads. So the process needs no class of Lotka's, and its own libraries meet none of
 * the host's.
 */
@FunctionalInterface
public interface Shipment {
  String LIBRARIES = "lib";
  String ENTRY = "entry";

  /** Writes the zip. */
  void writeTo(Path zip) throws IOException;
}
