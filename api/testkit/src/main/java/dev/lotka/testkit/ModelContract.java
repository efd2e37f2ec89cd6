package dev.lotka.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lotka.api.model.Equations;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.ModelSource;
import dev.lotka.api.model.Problem;
import dev.lotka.host.compile.BytecodeCompiler;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.plugin.PackedModel;
import dev.lotka.host.yaml.Source;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * What every model must be. Extend it, and give the model: that of a {@link ModelSource}, or one
 * that is {@link #packed}.
 */
public abstract class ModelContract {
  protected ModelContract() {}

  /** The models under test. */
  protected abstract List<Model> models();

  /** The models of these names, from {@code lotka/models/NAME.yaml} on the class path. */
  protected static List<Model> packed(String... names) {
    return Arrays.stream(names)
        .map(
            name -> {
              try (InputStream in =
                  Objects.requireNonNull(
                      ModelContract.class.getResourceAsStream("/" + PackedModel.entry(name)),
                      name)) {
                Model model = ModelFile.read(Source.read(name + ".yaml", in));
                assertEquals(name, model.identity().name(), "a model is named after its file");
                return model;
              } catch (IOException e) {
                throw new UncheckedIOException(e);
              }
            })
        .toList();
  }

  @Test
  protected void usesOnlyNamesThatItDefines() {
    models().forEach(ModelFile::check);
  }

  @Test
  protected void startsInsideItsDomainWithFiniteRates() {
    for (Model model : models()) {
      Problem problem = new Problem(new Equations(model, new BytecodeCompiler()));
      double[] start = problem.initial();
      double[] rates = new double[start.length];
      problem
          .equations()
          .evaluator(problem.equations().undelayedRates())
          .evaluate(0, start, problem.parameters(), rates);
      for (int i = 0; i < start.length; i++) {
        assertTrue(
            problem.domain(i).contains(start[i]) && Double.isFinite(rates[i]),
            problem.states().get(i) + " of " + model.identity().name());
      }
    }
  }

  @Test
  protected void saysWhatItIsAndWhatEachNameMeans() {
    for (Model model : models()) {
      assertFalse(
          model.identity().title().isBlank() || model.identity().source().isBlank(),
          "it needs a title and a source");
      Stream.concat(model.stateNames().stream(), model.parameters().keySet().stream())
          .forEach(
              name ->
                  assertTrue(model.identity().about().containsKey(name), "'about' lacks " + name));
    }
  }
}
