package dev.lotka.api.option;

/** The equilibria that an analysis is to look at. */
public sealed interface At {
  /** Every equilibrium in the domain; written {@code all}. */
  record All() implements At {}

  /** Those with every state positive; written {@code interior}. */
  record Interior() implements At {}

  /** The one nearest to a point; written {@code {near: {x: 1, y: 2}}}. */
  record Near(double[] point) implements At {}

  /** A point that the user holds to be one; written {@code {x: 1, y: 2}}. */
  record Point(double[] point) implements At {}

  /** The points in the table of another step; written as its identifier. */
  record Step(String id) implements At {}
}
