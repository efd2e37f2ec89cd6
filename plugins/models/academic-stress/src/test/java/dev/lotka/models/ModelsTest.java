package dev.lotka.models;

import dev.lotka.api.model.Model;
import dev.lotka.testkit.ModelContract;
import java.util.List;

class ModelsTest extends ModelContract {
  @Override
  protected List<Model> models() {
    return packed("academic-stress");
  }
}
