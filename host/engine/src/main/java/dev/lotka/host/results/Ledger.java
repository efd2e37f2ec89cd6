package dev.lotka.host.results;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32C;
import java.util.zip.CheckedInputStream;

/** The files that Lotka wrote in a results folder, each with a checksum. It touches no others. */
record Ledger(Map<String, String> checksums) {
  static Ledger read(Path file) throws IOException {
    Map<String, String> checksums = new TreeMap<>();
    if (Files.exists(file)) {
      for (String line :
          new String(Files.readAllBytes(file), StandardCharsets.UTF_8).lines().toList()) {
        String[] parts = line.split(" ", 2);
        if (parts.length == 2 && staysInside(parts[1])) {
          checksums.put(parts[1], parts[0]);
        }
      }
    }
    return new Ledger(checksums);
  }

  /** Whether a relative path names a visible file in or under its folder. */
  static boolean staysInside(String path) {
    return path.matches("[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*(/[^./\\\\:\\p{Cc}][^/\\\\:\\p{Cc}]*)*");
  }

  static String checksum(Path file) throws IOException {
    try (CheckedInputStream in = new CheckedInputStream(Files.newInputStream(file), new CRC32C())) {
      long size = in.transferTo(OutputStream.nullOutputStream());
      return size + ":" + Long.toHexString(in.getChecksum().getValue());
    }
  }

  /** Whether the file at that path is still as Lotka wrote it. */
  boolean owns(Path folder, String path) throws IOException {
    Path file = folder.resolve(path);
    return checksums.containsKey(path)
        && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)
        && checksum(file).equals(checksums.get(path));
  }

  /** Writes the ledger so that it appears whole or not at all. */
  void write(Path file) throws IOException {
    Path draft = file.resolveSibling(file.getFileName() + ".draft");
    Files.write(
        draft,
        checksums.entrySet().stream()
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .toList());
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
  }
}
