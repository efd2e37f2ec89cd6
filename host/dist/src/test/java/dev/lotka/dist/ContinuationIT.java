package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.offset;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ContinuationIT {
  private static final String PREY =
      "equations: {x: x*(1 - x/p) - x*y/(1 + x), y: 0.5*x*y/(1 + x) - 0.3*y}";

  private static Result of(String model, String options) {
    String initial =
        Stream.of("x", "y", "z", "w")
            .filter(state -> model.contains(state + ":"))
            .map(state -> state + ": 1")
            .collect(Collectors.joining(", "));
    return Product.result(
        "{model: {"
            + model
            + ", parameters: {p: 1}, initial: {"
            + initial
            + "}}, steps: {c: {use: continuation, vary: p, "
            + options
            + "}}}");
  }

  /** Each expected point is its type, its place and perhaps its criticality. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PREY | between: [1, 8] | branch_point 1.5; hopf 4 supercritical
          equations: {x: 1 - (x - 2)^2 - (p - 2)^2}                           | between: [0, 4]    | fold 1; fold 3
          equations: {x: p + 3e-4*x - x^3}, domain: real                      | between: [-1, 1]   | fold -2e-6; fold 2e-6
          equations: {x: p*x - x^3}, domain: real                             | between: [-1, 1]   | branch_point 0
          equations: {x: (p - 1)*x + y, y: x - y - x^3}, domain: {x: [-0.1, 0.1], y: real} | between: [1.5, 3] |
          equations: {x: (1e-6 - p^2)*x - y + x^3, y: x + (1e-6 - p^2)*y}, domain: {x: [-0.1, 0.1], y: real} | between: [-1, 1.3] | hopf -0.001 subcritical; hopf 0.001 subcritical
          equations: {x: 10*(y - x), y: x*(p - z) - y, z: x*y - 8/3*z}, domain: real | between: [0.1, 30] | branch_point 1; hopf 24.736842105 subcritical; hopf 24.736842105 subcritical
          equations: {x: y - p*x*y, y: p*x*y - y}                             | between: [0.1, 2]  | branch_point 0.5
          equations: {x: x*(p - y), y: y*(x - 1)}                             | between: [0.5, 2]  |
          equations: {x: 2*x*(1 - x(t - p))}                                  | between: [0, 2]    | hopf 0.785398163
          next: {x: p*x*(1 - x)}                                              | between: [0.5, 4]  | branch_point 1; flip 3 supercritical
          next: {x: p*x*(1 - y), y: x}                                        | between: [1.5, 2.3] | neimark_sacker 2 supercritical
          equations: {x: 4*x*(1 - x)}                                         | between: [0.1, 1], solver: {use: euler-map, step: p} | flip 0.5 supercritical
          equations: {x: x - y, y: x + y}, domain: real                       | between: [0.1, 1], solver: {use: caputo, order: p} | hopf 0.5
          equations: {x: x*(p + s - s^2) - y, y: y*(p + s - s^2) + x}, let: {s: x^2 + y^2}, domain: real | between: [-1, 0.5], cycles: true | cycle_fold -0.25; hopf 0 subcritical
          """)
  void findsEachPointOnce(String model, String options, String expected) {
    Result result = of(model.replace("PREY", PREY), options);
    Table points = result.table("points");
    List<String[]> wanted =
        expected == null
            ? List.of()
            : Pattern.compile("; ")
                .splitAsStream(expected)
                .map(point -> (point + " ").split(" ", -1))
                .toList();
    assertThat(Product.texts(points, "type"))
        .isEqualTo(wanted.stream().map(point -> point[0]).toList());
    assertThat(points.column("p").numbers())
        .containsExactly(
            wanted.stream().mapToDouble(point -> Double.parseDouble(point[1])).toArray(),
            offset(1e-8));
    assertThat(Product.texts(points, "criticality"))
        .isEqualTo(wanted.stream().map(point -> point[2]).toList());
    assertThat(result.warnings()).isEmpty();
  }

  /** On the cycle x² + y² = p, the pair z ± iw grows at the rate p − 0.5. */
  @Test
  void cyclesHaveTheirExtentPeriodMultipliersAndTorusPoint() {
    Result result =
        of(
            "equations: {x: x*(p - s) - y, y: y*(p - s) + x, z: z*(s - 0.5) - 0.3*w, w: w*(s - 0.5)"
                + " + 0.3*z}, let: {s: x^2 + y^2}, domain: real",
            "between: [-1, 1], cycles: true");
    assertThat(result.number("first.torus")).isCloseTo(0.5, offset(1e-7));
    Table cycles = result.table("cycles");
    int last = cycles.rows() - 1;
    assertThat(cycles.column("p").numbers()[last]).isEqualTo(1);
    assertThat(cycles.column("max.x").numbers()[last]).isCloseTo(1, offset(1e-3));
    assertThat(cycles.column("period").numbers()[last]).isCloseTo(2 * Math.PI, offset(1e-8));
    assertThat(cycles.column("multiplier_re.3").numbers()[last])
        .isCloseTo(Math.exp(-4 * Math.PI), withinPercentage(1e-3));
  }

  /** The value is from shooting with SciPy. */
  @Test
  void rosslersCycleDoublesItsPeriod() {
    assertThat(
            of(
                    "equations: {x: -y - z, y: x + p*y, z: 2 + z*(x - 4)}, domain: real",
                    "between: [0.05, 0.35], cycles: true")
                .number("first.period_doubling"))
        .isCloseTo(0.3348566225706, offset(1e-7));
  }

  @Test
  void aBranchOfCyclesBetweenTwoHopfPointsIsFollowedOnce() {
    assertThat(
            of(
                    "equations: {x: x*(1 - p^2 - s) - y, y: y*(1 - p^2 - s) + x}, let: {s: x^2 +"
                        + " y^2}, domain: real",
                    "between: [-2, 2], cycles: true")
                .table("cycles")
                .column("branch")
                .numbers())
        .containsOnly(1);
  }

  /** The place is from the equilibrium and its eigenvalues in 40-digit arithmetic. */
  @Test
  void theSchoolsHaveAHopfPointWhereTheirBranchIsAlmostVertical() {
    Result result =
        Product.result(
            "{model: school-competition, steps: {c: {use: continuation, vary: mu, between: [0.05,"
                + " 3.5]}}}");
    assertThat(result.number("count.hopf")).isEqualTo(1);
    assertThat(result.number("first.hopf")).isCloseTo(1.1577086465, offset(1e-9));
  }

  @Test
  void theEndOfABranchIsNeverSilent() {
    assertThat(of("equations: {x: 1 - (p - 1)*x}", "between: [0, 2]").warnings())
        .singleElement()
        .asString()
        .contains("infinity near p = 1");
    assertThat(of("equations: {x: 'if(x < 1, p - x, 5 - p - x)'}", "between: [0, 2]").warnings())
        .anyMatch(warning -> warning.contains("could not be continued past p = 1"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          between: [1, 1]                                                   | is empty
          between: [0.5, 2], solver: {use: caputo, order: p}                | at p = 2, order must lie in (0, 1]
          between: [1, 2], cycles: true, solver: {use: caputo, order: 0.5}  | only for ordinary equations
          """)
  void refusesWithTheReason(String options, String message) {
    assertThatThrownBy(() -> of(PREY, options))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(message);
  }

  @Test
  void equilibriaThatAreNotIsolatedAreSaidOnce() {
    Result result =
        Product.result(
            """
            model: {equations: {S: -beta*S*I, I: beta*S*I - 0.2*I, R: 0.2*I}, parameters: {beta: 0.5}, initial: {S: 0.99, I: 0.01, R: 0}}
            steps: {c: {use: continuation, vary: beta, between: [0.1, 1]}}
            """);
    assertThat(result.finding()).contains("no branch of isolated equilibria");
    assertThat(result.warnings()).hasSizeBetween(1, 2);
  }
}
