package dev.lotka.api.executor;

import dev.lotka.api.result.Outcome;
import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;

/**
 * Units and outcomes as bytes, between processes of the same build. Reading creates nothing but the
 * api's data, wherever the bytes come from.
 */
public final class Wire {
  private static final int BUFFER = 1 << 16;

  private static final ObjectInputFilter DATA =
      ObjectInputFilter.Config.createFilter(
          String.join(
              ";",
              "dev.lotka.api.**",
              "java.util.CollSer",
              "java.util.ImmutableCollections$*",
              "java.util.Collections$Unmodifiable*",
              "java.util.HashMap",
              "java.util.LinkedHashMap",
              "java.util.Map$Entry",
              "java.lang.Enum",
              "java.lang.Object",
              "java.lang.String",
              "!*"));

  private Wire() {}

  public static byte[] of(Work work) {
    return write(work);
  }

  public static byte[] of(List<Outcome> outcomes) {
    return write(outcomes.toArray(Outcome[]::new));
  }

  /**
   * Reads a unit.
   *
   * @throws UncheckedIOException if the bytes are damaged or hold anything else
   */
  public static Work work(byte[] bytes) {
    return read(bytes, Work.class);
  }

  /**
   * Reads outcomes.
   *
   * @throws UncheckedIOException if the bytes are damaged or hold anything else
   */
  public static List<Outcome> outcomes(byte[] bytes) {
    return List.of(read(bytes, Outcome[].class));
  }

  private static byte[] write(Serializable data) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out =
        new ObjectOutputStream(new BufferedOutputStream(new QuickGzip(bytes), BUFFER))) {
      out.writeObject(data);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** All is unpacked first, since the checksum stands at the end. */
  private static <T> T read(byte[] bytes, Class<T> type) {
    try (InputStream packed = new GZIPInputStream(new ByteArrayInputStream(bytes), BUFFER);
        ObjectInputStream in =
            new ObjectInputStream(new ByteArrayInputStream(packed.readAllBytes()))) {
      in.setObjectInputFilter(DATA);
      return type.cast(in.readObject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException | RuntimeException | StackOverflowError e) {
      throw new UncheckedIOException(new IOException(e));
    }
  }

  /** Most of the bytes are digits of numbers, which no effort would shrink. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, BUFFER);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
