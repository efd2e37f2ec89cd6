package dev.lotka.host.yaml;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** A text that the user wrote, and what messages call it. */
public record Source(String name, String text) {
  /** Far above any model that is typed or generated, and small enough to read in seconds. */
  public static final int SIZE_LIMIT = 16 << 20;

  /** Accented and Greek letters, signs, and the mark: no text in Windows-1252 has their bytes. */
  private static final Pattern SURELY_UTF_8 =
      Pattern.compile("[\\u00A0-\\u017F\\u0391-\\u03F5\\u2000-\\u22FF\\uFEFF]");

  /**
   * Reads a file in UTF-8, in UTF-16, or failing those in Windows-1252.
   *
   * @throws Refusal if it cannot be read
   */
  public static Source read(Path file) {
    if (Files.isDirectory(file)) {
      throw new Refusal(file + " is a folder, not a file");
    }
    try (InputStream in = Files.newInputStream(file)) {
      return read(file.toString(), in);
    } catch (NoSuchFileException e) {
      throw new Refusal("there is no file " + file + nearest(file));
    } catch (AccessDeniedException e) {
      throw new Refusal("there is no permission to read " + file);
    } catch (IOException e) {
      throw new Refusal("cannot read " + file + ": " + e.getMessage());
    }
  }

  /** The same for a stream. */
  public static Source read(String name, InputStream in) throws IOException {
    byte[] bytes = in.readNBytes(SIZE_LIMIT + 1);
    if (bytes.length > SIZE_LIMIT) {
      throw new Refusal(name + " is larger than the limit of " + (SIZE_LIMIT >> 20) + " MB");
    }
    return tidy(name, decode(name, bytes));
  }

  private static Source tidy(String name, String text) {
    return new Source(name, text.replaceFirst("^\uFEFF", "").replaceAll("\r\n?", "\n"));
  }

  private static String nearest(Path file) {
    String[] neighbours = file.toAbsolutePath().resolveSibling(".").toFile().list();
    return Spelling.nearest(
            String.valueOf(file.getFileName()),
            neighbours == null ? List.of() : List.of(neighbours))
        .map(name -> "; did you mean " + file.resolveSibling(name) + "?")
        .orElse("");
  }

  private static String decode(String name, byte[] bytes) {
    if (bytes.length >= 2) {
      if ((bytes[0] == (byte) 0xFF && bytes[1] == (byte) 0xFE)
          || (bytes[0] != 0 && bytes[1] == 0)) {
        return new String(bytes, StandardCharsets.UTF_16LE);
      } else if ((bytes[0] == (byte) 0xFE && bytes[1] == (byte) 0xFF)
          || (bytes[0] == 0 && bytes[1] != 0)) {
        return new String(bytes, StandardCharsets.UTF_16BE);
      }
    }
    try {
      return StandardCharsets.UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      String text = new String(bytes, StandardCharsets.UTF_8);
      if (SURELY_UTF_8.matcher(text).find()) {
        Source mixed = tidy(name, text);
        throw new Refusal(
            mixed
                .at(mixed.text.indexOf('\uFFFD'))
                .describe(
                    "the file is in UTF-8, except for this character; type it again, and save the"
                        + " file as UTF-8"));
      }
      return new String(bytes, Charset.forName("windows-1252"));
    }
  }

  public Position start() {
    return new Position(this, 1, 1);
  }

  /** The place of a character of the text. */
  Position at(int offset) {
    String before = text.substring(0, offset);
    return new Position(
        this,
        1 + (int) before.chars().filter(c -> c == '\n').count(),
        1 + before.codePointCount(before.lastIndexOf('\n') + 1, offset));
  }

  /** A line by its number from 1; empty past the end. */
  public String line(int number) {
    return text.lines().skip(number - 1L).findFirst().orElse("");
  }
}
