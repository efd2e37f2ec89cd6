package dev.lotka.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lotka.api.figure.Layer;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.text.Digits;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What every analysis must do, so that sweeps, claims, executors and outputs can rely on it. Extend
 * it, and give one step that works.
 */
public abstract class AnalysisContract extends ExtensionContract {
  protected AnalysisContract() {}

  /**
   * The options of a step that works on the {@link #model}, as YAML without braces: {@code until:
   * 10}.
   */
  protected abstract String options();

  /**
   * A model with a parameter {@code r}, as YAML in braces. By default a prey x and a predator y,
   * which settle at (1, 0.5).
   */
  protected String model() {
    return "{equations: {x: x*(r - x/2 - y), y: y*(x - 1)}, parameters: {r: 1}, initial: {x: 0.5,"
        + " y: 0.8}}";
  }

  private String pipeline(String more) {
    return "model: "
        + model()
        + "\nsteps:\n  it: {"
        + Stream.of("use: " + offered().name(), options(), more)
            .filter(part -> !part.isBlank())
            .collect(Collectors.joining(", "))
        + "}\n";
  }

  /** The result of the step, for tests of its numbers. */
  protected final Result result() {
    return new Harness(extension()).result(pipeline(""));
  }

  @Test
  protected void answersInASentenceAndPrintsNothing() {
    assertEquals(
        "", printedBy(() -> assertFalse(result().finding().isBlank(), "it needs a finding")));
  }

  @Test
  protected void givesTheSameResultOnManyThreadsAndInAnotherProcess() {
    Harness harness = new Harness(extension());
    List<Result> results =
        IntStream.range(0, 4).parallel().mapToObj(unused -> harness.result(pipeline(""))).toList();
    results.forEach(result -> assertEquals(content(results.get(0)), content(copy(result))));
  }

  private static Result copy(Result result) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
        out.writeObject(result);
      }
      return (Result)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new AssertionError(e);
    }
  }

  private static List<?> content(Result result) {
    return List.of(
        result.finding(),
        result.values(),
        result.warnings(),
        result.tables().values().stream()
            .flatMap(table -> table.columns().stream())
            .map(column -> IntStream.range(0, column.size()).mapToObj(column::get).toList())
            .toList());
  }

  @Test
  protected void declaresEveryValueThatItGivesIfItDeclaresAny() {
    new Harness(extension())
        .read(pipeline(""))
        .step("it")
        .values()
        .ifPresent(
            declared ->
                result()
                    .values()
                    .keySet()
                    .forEach(
                        name -> assertTrue(declared.contains(name), name + " is not declared")));
  }

  @Test
  protected void givesTheSameNumbersInASweep() {
    Table sweep =
        new Harness(extension()).result(pipeline("sweep: {r: [r*1.01, r]}")).table("sweep");
    result()
        .values()
        .forEach(
            (name, value) ->
                assertEquals(
                    value.text(Digits::exact),
                    sweep.column(name.equals("r") ? "it.r" : name).get(1).text(Digits::exact),
                    name));
  }

  @Test
  protected void describesFiguresThatCanBeDrawn() {
    for (Layer layer :
        result().figures().values().stream()
            .flatMap(figure -> figure.panels().stream())
            .flatMap(panel -> panel.layers().stream())
            .toList()) {
      if (layer instanceof Layer.Field || layer instanceof Layer.Patches) {
        assertEquals(
            layer.x().length * layer.y().length,
            (layer instanceof Layer.Field field ? field.z() : ((Layer.Patches) layer).z()).length,
            "a value per grid point");
      } else if (!(layer instanceof Layer.Rule)) {
        assertEquals(
            layer.x().length, layer.y().length, "as many x as y in '" + layer.label() + "'");
      }
    }
  }
}
