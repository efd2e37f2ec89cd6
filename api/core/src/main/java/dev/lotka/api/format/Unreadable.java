package dev.lotka.api.format;

import java.util.List;
import java.util.stream.Collectors;

/**
 * Says where and why a file is no model that Lotka can take. The host shows each fault at its line.
 */
public final class Unreadable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** One fault, at a line that counts from 1. */
  public record Fault(int line, String message) {}

  private final transient List<Fault> faults;

  public Unreadable(List<Fault> faults) {
    super(
        faults.stream()
            .map(fault -> fault.line() + ": " + fault.message())
            .collect(Collectors.joining("\n")),
        null,
        false,
        false);
    this.faults = List.copyOf(faults);
  }

  public Unreadable(int line, String message) {
    this(List.of(new Fault(line, message)));
  }

  public List<Fault> faults() {
    return faults;
  }
}
