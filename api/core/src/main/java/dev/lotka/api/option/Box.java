package dev.lotka.api.option;

import dev.lotka.api.model.Problem;
import dev.lotka.api.model.Range;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Ranges for some of the states: {@code {x: [0, 500]}}. */
public record Box(Map<String, Range> ranges) {
  public Box {
    ranges = Collections.unmodifiableMap(new LinkedHashMap<>(ranges));
  }

  /** A range for every state: the one given, or else its domain. */
  public List<Range> orDomain(Problem problem) {
    return IntStream.range(0, problem.size())
        .mapToObj(i -> ranges.getOrDefault(problem.states().get(i), problem.domain(i)))
        .toList();
  }
}
