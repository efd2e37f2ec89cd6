package dev.lotka.models.academic;

import dev.lotka.api.model.ModelReader;
import dev.lotka.api.model.YamlModel;
import dev.lotka.api.plugin.Offer;
import jakarta.inject.Inject;
import org.pf4j.Extension;

/** The model in {@code academic-stress.yaml}. */
@Extension
@Offer(name = "academic-stress", help = "academic pressure preys on two groups of students")
public final class AcademicStress extends YamlModel {
  @Inject
  public AcademicStress(ModelReader reader) {
    super(reader);
  }
}
