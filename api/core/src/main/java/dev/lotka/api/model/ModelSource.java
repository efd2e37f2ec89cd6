package dev.lotka.api.model;

import dev.lotka.api.plugin.Offer;
import org.pf4j.ExtensionPoint;

/**
 * Builds a model in code, and offers it under the name in the class's {@link Offer}. A model that
 * can be typed needs no class: a jar offers each file {@code lotka/models/NAME.yaml} as NAME.
 */
public interface ModelSource extends ExtensionPoint {
  /** The model, with a value for every parameter and state. */
  Model model();
}
