package dev.lotka.host.plugin;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.compile.BytecodeCompiler;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

/**
 * What the loaded plugins offer.
 *
 * @param problems a sentence for each jar or extension that could not be loaded
 */
public record Catalog(List<Offered> all, List<String> problems) {
  /** Extensions from the class path, for tests. */
  public static Catalog of(List<Class<?>> extensions) {
    Jar none = new Jar(Path.of("the class path"), "tests", "0");
    Services services = new Services(new BytecodeCompiler());
    return new Catalog(
        extensions.stream().flatMap(type -> Offered.by(type, none, services).stream()).toList(),
        List.of());
  }

  public List<Offered> of(Kind kind) {
    return all.stream()
        .filter(offered -> offered.kind() == kind)
        .sorted(Comparator.comparing(Offered::name))
        .toList();
  }

  /**
   * The extension of that name.
   *
   * @throws Refusal if there is none, or more than one
   */
  public Offered find(Kind kind, String name) {
    List<Offered> named = of(kind).stream().filter(offered -> offered.name().equals(name)).toList();
    if (named.size() > 1) {
      throw new Refusal(clash(named));
    }
    if (named.isEmpty()) {
      throw new Refusal(
          all.stream()
              .filter(other -> other.name().equals(name))
              .findFirst()
              .map(
                  other ->
                      "'"
                          + name
                          + "' is among the "
                          + other.kind().plural()
                          + ", not the "
                          + kind.plural())
              .orElse(
                  Spelling.unknown(
                      kind.singular(), name, of(kind).stream().map(Offered::name).toList())));
    }
    return named.get(0);
  }

  static String clash(List<Offered> same) {
    return "the "
        + same.get(0).kind().singular()
        + " '"
        + same.get(0).name()
        + "' is offered by "
        + same.stream()
            .map(offered -> offered.jar().path().toString())
            .collect(Collectors.joining(" and by "))
        + "; remove or rename one";
  }
}
