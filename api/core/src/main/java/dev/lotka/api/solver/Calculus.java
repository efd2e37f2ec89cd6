package dev.lotka.api.solver;

import dev.lotka.api.text.Digits;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** What a model's right-hand side f means, and so which equilibria are stable. */
public sealed interface Calculus {
  /** How a sentence names it: "under …". */
  String description();

  /** The integral equation of a state; empty for a map. */
  Optional<Kernel> kernel(int state);

  /** What {@link #instability} tests, as a formula in an eigenvalue λ or a multiplier μ. */
  String criterion();

  default boolean isMap() {
    return kernel(0).isEmpty();
  }

  /**
   * Where an eigenvalue of f′ lies: below zero in the stability region, zero on its boundary, above
   * zero outside, and the larger the more it decides. It holds without delay, for states of this
   * one's order.
   */
  default double instability(int state, double re, double im) {
    Kernel kernel = kernel(state).orElseThrow();
    if (kernel.isLocal()) {
      return re;
    }
    // The mode behaves as under the Caputo derivative with λ/(1 − instant · λ), where Matignon's
    // test applies.
    double angle = Math.atan2(im, re - kernel.instant() * (re * re + im * im));
    return re == 0 && im == 0 ? 0 : kernel.order() * Math.PI / 2 - Math.abs(angle);
  }

  /** y′ = f. */
  record Ordinary() implements Calculus {
    @Override
    public String description() {
      return "the ordinary derivative";
    }

    @Override
    public Optional<Kernel> kernel(int state) {
      return Optional.of(new Kernel(1, 1, 0));
    }

    @Override
    public String criterion() {
      return "Re λ < 0";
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

    @Override
    public Optional<Kernel> kernel(int state) {
      return Optional.of(new Kernel(orders.get(state), 1, 0));
    }

    @Override
    public String criterion() {
      return "|arg λ| > νπ/2";
    }
  }

  /** y = y₀ + (1 − ν)/B · f + ν/B · I^ν f. */
  record AtanganaBaleanu(double order, double normalization) implements Calculus {
    @Override
    public String description() {
      return "the Atangana–Baleanu derivative of order " + Digits.brief(order);
    }

    @Override
    public Optional<Kernel> kernel(int state) {
      return Optional.of(new Kernel(order, order / normalization, (1 - order) / normalization));
    }

    @Override
    public String criterion() {
      return "|arg(νλ/(B − (1 − ν)λ))| > νπ/2";
    }
  }

  /** y = y₀ + (1 − ν)/B · f + ν/B · I¹ f. */
  record CaputoFabrizio(double order, double normalization) implements Calculus {
    @Override
    public String description() {
      return "the Caputo–Fabrizio derivative of order " + Digits.brief(order);
    }

    @Override
    public Optional<Kernel> kernel(int state) {
      return Optional.of(new Kernel(1, order / normalization, (1 - order) / normalization));
    }

    @Override
    public String criterion() {
      return "Re(νλ/(B − (1 − ν)λ)) < 0";
    }
  }

  /** y ↦ y + h f, studied as a map. */
  record EulerMap(double step) implements Calculus {
    @Override
    public String description() {
      return "the Euler map with step " + Digits.brief(step);
    }

    @Override
    public Optional<Kernel> kernel(int state) {
      return Optional.empty();
    }

    @Override
    public String criterion() {
      return "|μ| < 1";
    }

    /** (|1 + hλ|² − 1)/2h, in a form that does not cancel for a small step. */
    @Override
    public double instability(int state, double re, double im) {
      return re + step * (re * re + im * im) / 2;
    }
  }

  /** y ↦ f. */
  record Discrete() implements Calculus {
    @Override
    public String description() {
      return "iteration of the map";
    }

    @Override
    public Optional<Kernel> kernel(int state) {
      return Optional.empty();
    }

    @Override
    public String criterion() {
      return "|μ| < 1";
    }

    @Override
    public double instability(int state, double re, double im) {
      return Math.hypot(re, im) - 1;
    }
  }
}
