package dev.lotka.api.solver;

import dev.lotka.api.text.Digits;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** What a model's right-hand side f means. */
public sealed interface Calculus {
  /** How a sentence names it: "under …". */
  String description();

  /** y′ = f. */
  record Ordinary() implements Calculus {
    @Override
    public String description() {
      return "the ordinary derivative";
    }
  }

  /** y = y₀ + I^ν f, with an order ν per state. */
  record Caputo(List<Double> orders) implements Calculus {
    public Caputo {
      orders = List.copyOf(orders);
    }

    /** The order, if all states have the same. */
    public OptionalDouble commonOrder() {
      return orders.stream().distinct().count() == 1
          ? OptionalDouble.of(orders.get(0))
          : OptionalDouble.empty();
    }

    @Override
    public String description() {
      return "the Caputo derivative of "
          + (commonOrder().isPresent()
              ? "order " + Digits.brief(orders.get(0))
              : orders.stream()
                  .map(Digits::brief)
                  .collect(Collectors.joining(", ", "orders ", "")));
    }
  }

  /** y = y₀ + (1 − ν)/B · f + ν/B · I^ν f. */
  record AtanganaBaleanu(double order, double normalization) implements Calculus {
    @Override
    public String description() {
      return "the Atangana–Baleanu derivative of order " + Digits.brief(order);
    }
  }

  /** y = y₀ + (1 − ν)/B · f + ν/B · I¹ f. */
  record CaputoFabrizio(double order, double normalization) implements Calculus {
    @Override
    public String description() {
      return "the Caputo–Fabrizio derivative of order " + Digits.brief(order);
    }
  }

  /** y ↦ y + h f, studied as a map. */
  record EulerMap(double step) implements Calculus {
    @Override
    public String description() {
      return "the Euler map with step " + Digits.brief(step);
    }
  }

  /** y ↦ f. */
  record Discrete() implements Calculus {
    @Override
    public String description() {
      return "iteration of the map";
    }
  }
}
