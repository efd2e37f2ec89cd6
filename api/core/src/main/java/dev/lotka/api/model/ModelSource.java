package dev.lotka.api.model;

import dev.lotka.api.plugin.Offer;
import org.pf4j.ExtensionPoint;

/** Offers a model under the name in the class's {@link Offer}. Most extend {@link YamlModel}. */
public interface ModelSource extends ExtensionPoint {
  /** The model, with a value for every parameter and state. */
  Model model();
}
