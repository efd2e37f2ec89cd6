package dev.lotka.analyses.bifurcation;

import java.util.Locale;

/**
 * A point of the diagram where stability changes.
 *
 * @param state all states of the model; on a cycle, where each is largest
 * @param frequency NaN where it has none; likewise the period
 * @param criticality empty where it is not computed
 */
record Special(
    Special.Type type,
    double parameter,
    double[] state,
    double frequency,
    String criticality,
    double period) {
  enum Type {
    FOLD,
    BRANCH_POINT,
    HOPF,
    FLIP,
    NEIMARK_SACKER,
    CYCLE_FOLD,
    PERIOD_DOUBLING,
    TORUS;

    /** What a sentence or a legend calls it. */
    String label() {
      return this == HOPF
          ? "Hopf"
          : this == NEIMARK_SACKER ? "Neimark–Sacker" : key().replace('_', ' ');
    }

    String key() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
