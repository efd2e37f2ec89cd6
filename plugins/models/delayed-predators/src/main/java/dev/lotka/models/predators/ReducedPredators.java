package dev.lotka.models.predators;

import dev.lotka.api.model.ModelReader;
import dev.lotka.api.model.YamlModel;
import dev.lotka.api.plugin.Offer;
import jakarta.inject.Inject;
import org.pf4j.Extension;

/** The model in {@code reduced-predators.yaml}. */
@Extension
@Offer(name = "reduced-predators", help = "one prey and two predators in Lotka–Volterra form")
public final class ReducedPredators extends YamlModel {
  @Inject
  public ReducedPredators(ModelReader reader) {
    super(reader);
  }
}
