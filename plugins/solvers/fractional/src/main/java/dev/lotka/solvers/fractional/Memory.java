package dev.lotka.solvers.fractional;

import dev.lotka.numerics.flow.Grid;
import dev.lotka.numerics.flow.ProductRules;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The fractional integrals of the rates so far, on a uniform grid, in constant time and space a
 * step. It can serve runs that go in step.
 */
final class Memory {
  private final int lanes;
  private final Integrals[] byOrder;

  /** For each state, the integrals of its order, and the place of its first lane in them. */
  private final Integrals[] homes;

  private final int[] places;

  /** One run's part of it. */
  record Lane(Memory memory, int index) {
    /**
     * Adds the rates at the next grid point. Among several lanes, the memory must then be advanced.
     */
    void add(double[] rates) {
      for (int i = 0; i < rates.length; i++) {
        memory.homes[i].given[memory.places[i] + index] = rates[i];
      }
      if (memory.lanes == 1) {
        memory.advance();
      }
    }

    /** The integral up to the next grid point by the rectangle rule. */
    double rectangle(int state) {
      return memory.homes[state].rectangle[memory.places[state] + index];
    }

    /**
     * The integral up to the next grid point by the trapezoidal rule, but for that point's own
     * term.
     */
    double trapezoid(int state) {
      return memory.homes[state].trapezoid[memory.places[state] + index];
    }

    /** The weight of the next grid point in the trapezoidal rule. */
    double implicit(int state) {
      return memory.homes[state].rules.implicit;
    }
  }

  Memory(List<Double> orders, double step, double until, int lanes) {
    this.lanes = lanes;
    long steps = Grid.reaching(until, step).after(until);
    Map<Double, Integer> series = new HashMap<>();
    places = new int[orders.size()];
    Arrays.setAll(places, i -> series.merge(orders.get(i), lanes, Integer::sum) - lanes);
    Map<Double, Integrals> made = new HashMap<>();
    series.forEach(
        (order, count) ->
            made.put(order, new Integrals(new ProductRules(order, step, steps), count)));
    homes = orders.stream().map(made::get).toArray(Integrals[]::new);
    byOrder = made.values().toArray(Integrals[]::new);
  }

  /**
   * Once every lane has added its rates, prepares the integrals up to the grid point after them.
   */
  void advance() {
    for (Integrals integrals : byOrder) {
      integrals.advance();
    }
  }
}
