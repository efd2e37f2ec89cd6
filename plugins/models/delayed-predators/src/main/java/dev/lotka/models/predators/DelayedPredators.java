package dev.lotka.models.predators;

import dev.lotka.api.model.ModelReader;
import dev.lotka.api.model.YamlModel;
import dev.lotka.api.plugin.Offer;
import jakarta.inject.Inject;
import org.pf4j.Extension;

/** The model in {@code delayed-predators.yaml}. */
@Extension
@Offer(name = "delayed-predators", help = "one prey and two predators, with delayed predation")
public final class DelayedPredators extends YamlModel {
  @Inject
  public DelayedPredators(ModelReader reader) {
    super(reader);
  }
}
