package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.offset;

import dev.lotka.api.executor.Work;
import dev.lotka.api.output.Run;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.host.Engine;
import dev.lotka.host.pipeline.Pipeline;
import dev.lotka.host.run.PipelineWorker;
import dev.lotka.host.run.Progress;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class PipelinesIT {
  private static final String DECAY =
      """
      model:
        equations: {y: -k*y}
        parameters: {k: 2*half, half: 0.5}
        initial: {y: 3*k}
      solver: {use: rk4, step: 0.001}
      steps:
        run: {use: simulate, until: 1, times: [0.5], outputs: {twice: 2*y}}
      """;

  @Test
  void finalValuesAreAtTheEndAndExtremesOverTheRows() {
    Result result = Product.result(DECAY);
    assertThat(result.number("final.twice")).isCloseTo(6 * Math.exp(-1), offset(1e-12));
    assertThat(result.number("min.y")).isCloseTo(3 * Math.exp(-0.5), offset(1e-12));
  }

  @Test
  void whatIsDefinedByAParameterFollowsIt() {
    assertThat(Product.result(DECAY, "half=1").number("final.y"))
        .isCloseTo(6 * Math.exp(-2), offset(1e-12));
    assertThat(Product.result(DECAY, "initial.y=1", "steps.run.until=2").number("final.y"))
        .isCloseTo(Math.exp(-2), offset(1e-12));
  }

  @Test
  void aSweepIsAGridWithTheSweptNamesFirst() {
    Result result =
        Product.result(
            DECAY,
            "steps.run.sweep={half: {from: 0.01, to: 1, points: 3, scale: log}, initial.y: [1,"
                + " 2]}");
    assertThat(result.table("trajectory").names())
        .containsExactly("half", "initial.y", "t", "y", "twice");
    assertThat(result.table("sweep").column("half").numbers())
        .containsExactly(0.01, 0.01, 0.1, 0.1, 1, 1);
    assertThat(result.table("sweep").column("final.y").numbers()[3])
        .isCloseTo(2 * Math.exp(-0.2), offset(1e-12));
  }

  @Test
  void aPointThatFailsIsARowWithItsReason() {
    Result result =
        Product.result(DECAY, "model.equations.y=k*y^2", "steps.run.sweep={k: [5, 0.1]}");
    assertThat(Product.texts(result.table("sweep"), "failure"))
        .satisfiesExactly(
            first -> assertThat(first).contains("y blows up"),
            second -> assertThat(second).isEmpty());
    assertThat(result.warnings()).anyMatch(warning -> warning.startsWith("1 of 2 points failed"));
  }

  @Test
  void theNumbersDoNotDependOnTheThreads() {
    Pipeline pipeline = Product.read(DECAY, "steps.run.sweep={k: {from: 0, to: 1, points: 700}}");
    List<double[]> columns =
        Stream.of(1, 7)
            .map(
                threads ->
                    Product.result(
                            Product.LOTKA
                                .prepare(
                                    pipeline,
                                    new Engine.Plan(List.of(), threads, "", true, Progress.UNHEARD))
                                .get(),
                            "run")
                        .table("sweep")
                        .column("final.y")
                        .numbers())
            .toList();
    assertThat(columns.get(0)).hasSize(700).containsExactly(columns.get(1));
  }

  @Test
  void aUnitOfWorkAndItsOutcomeArePlainData() throws Exception {
    Work work =
        copy(
            new Work(
                Product.read(DECAY).resolved(),
                "run",
                List.of("k"),
                new double[][] {{2}},
                new Work.Whole(true)));
    try (Engine elsewhere = new Engine(List.of(Product.HOME.resolve("plugins")))) {
      Outcome outcome = copy(new PipelineWorker(elsewhere.reader()).perform(work).get(0));
      assertThat(((Outcome.Ok) outcome).result().number("final.y"))
          .isCloseTo(6 * Math.exp(-2), offset(1e-12));
    }
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private static <T> T copy(T value) throws Exception {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    return (T) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
  }

  @Test
  void aStepMayStartWhereALaterOneEnds() {
    Run run =
        Product.run(
            DECAY.replace(
                "steps:", "steps:\n  more: {use: simulate, until: 1, initial: {y: run.final.y}}"));
    assertThat(Product.result(run, "more").number("final.y"))
        .isCloseTo(3 * Math.exp(-2), offset(1e-12));
  }

  @Test
  void aStepAndItsSubjectShareTheirParameters() {
    Run run =
        Product.run(
            Product.PREY
                + """
                solver: {use: rk4, step: 0.1}
                steps:
                  steady: {use: equilibria, parameters: {K: 6}}
                  inherits: {use: stability, at: steady}
                  swept: {use: stability, at: steady, sweep: {K: [3, 6]}}
                  own: {use: stability, at: steady, parameters: {K: 3}}
                """);
    assertThat(Product.texts(Product.result(run, "inherits").table("stability"), "verdict"))
        .containsOnly("unstable");
    assertThat(Product.result(run, "swept").table("sweep").column("stable_count").numbers())
        .containsExactly(1, 0);
    assertThat(Product.result(run, "own").number("stable_count")).isEqualTo(1);
  }

  @Test
  void aFailureSkipsOnlyTheStepsThatNeedIt() {
    Run run =
        Product.run(
            DECAY
                + """
                  wild: {use: simulate, until: 1, parameters: {k: -1000}}
                  after: {use: simulate, until: wild.final.y}
                """);
    assertThat(run.steps())
        .map(step -> step.outcome().getClass().getSimpleName())
        .containsExactly("Ok", "Failed", "Skipped");
  }

  @Test
  void aSettingMayLeaveAnAddedParameterUnused() {
    String yaml =
        "{model: {use: academic-stress, parameters: {nu: 0.9}}, solver: {use: fabm, order: nu,"
            + " step: 0.01}, steps: {run: {use: simulate, until: 1}}}";
    assertThat(
            Product.result(Product.read(yaml, "solver={use: rk4, step: 0.001}").resolved())
                .number("final.N1"))
        .isCloseTo(492.8344659478, offset(1e-6));
  }

  @Test
  void leavingTheDomainIsAWarningAndNoClamp() {
    Result result = Product.result(DECAY, "model.equations.y=-6");
    assertThat(result.number("final.y")).isCloseTo(-3, offset(1e-9));
    assertThat(result.warnings())
        .singleElement()
        .asString()
        .startsWith("y leaves its domain at t = 0.5");
  }

  @Test
  void aMapHasRowsOnlyAtItsIterates() {
    assertThat(
            Product.result(
                    "{model: {next: {x: 2*x}, initial: {x: 1}}, steps: {run: {use: simulate, until:"
                        + " 3}}}")
                .table("trajectory")
                .column("x")
                .numbers())
        .containsExactly(1, 2, 4, 8);
  }
}
