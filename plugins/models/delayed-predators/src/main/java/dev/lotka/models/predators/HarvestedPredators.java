package dev.lotka.models.predators;

import dev.lotka.api.model.ModelReader;
import dev.lotka.api.model.YamlModel;
import dev.lotka.api.plugin.Offer;
import jakarta.inject.Inject;
import org.pf4j.Extension;

/** The model in {@code harvested-predators.yaml}. */
@Extension
@Offer(name = "harvested-predators", help = "one prey and two predators, all harvested")
public final class HarvestedPredators extends YamlModel {
  @Inject
  public HarvestedPredators(ModelReader reader) {
    super(reader);
  }
}
