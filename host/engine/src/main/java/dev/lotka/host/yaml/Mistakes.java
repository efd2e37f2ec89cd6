package dev.lotka.host.yaml;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the mistakes of an input, so that the user sees them all at once. */
public final class Mistakes {
  /** More than a screenful usually have one cause. */
  private static final int SHOWN = 50;

  /**
   * Finding the place and the nearest name of each mistake takes time, so the reading ends at this
   * many.
   */
  private static final int GIVE_UP = 200;

  private final List<Mistake> found = new ArrayList<>();

  public void add(Node node, String message) {
    add(new Mistake(node, message));
  }

  public void add(Mistake mistake) {
    found.add(mistake);
    if (found.size() == GIVE_UP) {
      throwIfAny();
    }
  }

  public int count() {
    return found.size();
  }

  /** Reads a piece; if that throws a {@link Mistake}, notes it and gives nothing. */
  public <T> Optional<T> attempt(Supplier<T> piece) {
    try {
      return Optional.of(piece.get());
    } catch (Mistake mistake) {
      add(mistake);
      return Optional.empty();
    }
  }

  /** Runs a check, and notes the {@link Mistake} that it throws, if any. */
  public void check(Runnable check) {
    try {
      check.run();
    } catch (Mistake mistake) {
      add(mistake);
    }
  }

  /** Notes each key of the mapping that is not among the valid ones. */
  public void checkKeys(Node.Mapping mapping, String what, Collection<String> valid) {
    for (Node.Entry entry : mapping.entries()) {
      if (!valid.contains(entry.name())) {
        add(entry.key(), Spelling.unknown(what, entry.name(), valid));
      }
    }
  }

  /**
   * Ends the reading.
   *
   * @throws Refusal listing the mistakes, if there are any
   */
  public void throwIfAny() {
    if (found.isEmpty()) {
      return;
    }
    List<String> all =
        found.stream()
            .sorted(
                Comparator.<Mistake, String>comparing(mistake -> mistake.position().source().name())
                    .thenComparingInt(mistake -> mistake.position().line())
                    .thenComparingInt(mistake -> mistake.position().column()))
            .limit(SHOWN)
            .map(mistake -> mistake.position().describe(mistake.getMessage()))
            .distinct()
            .toList();
    throw new Refusal(
        String.join("\n", all)
            + (found.size() > SHOWN
                ? "\n… and "
                    + (found.size() - SHOWN)
                    + (found.size() >= GIVE_UP ? " or more" : " more")
                : ""));
  }
}
