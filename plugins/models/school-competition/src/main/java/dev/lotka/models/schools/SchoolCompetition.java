package dev.lotka.models.schools;

import dev.lotka.api.model.ModelReader;
import dev.lotka.api.model.YamlModel;
import dev.lotka.api.plugin.Offer;
import jakarta.inject.Inject;
import org.pf4j.Extension;

/** The model in {@code school-competition.yaml}. */
@Extension
@Offer(name = "school-competition", help = "public and private schools compete for pupils")
public final class SchoolCompetition extends YamlModel {
  @Inject
  public SchoolCompetition(ModelReader reader) {
    super(reader);
  }
}
