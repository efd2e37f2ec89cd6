package dev.lotka.analyses.epidemics;

import dev.lotka.api.analysis.Analysis;
import dev.lotka.api.analysis.Context;
import dev.lotka.api.analysis.Setting;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.model.Problem;
import dev.lotka.api.option.At;
import dev.lotka.api.option.Formula;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Offer;
import dev.lotka.api.plugin.Option;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Table;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.numerics.interval.Interval;
import dev.lotka.numerics.linear.Lu;
import dev.lotka.numerics.linear.Spectrum;
import dev.lotka.numerics.linear.Vectors;
import dev.lotka.numerics.roots.Root;
import dev.lotka.numerics.stability.Judgement.Verdict;
import dev.lotka.numerics.stability.Linearization;
import dev.lotka.numerics.stability.LocalStability;
import dev.lotka.numerics.steady.Selection;
import dev.lotka.numerics.steady.SteadyState;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pf4j.Extension;

/** R0 as the spectral radius of the next-generation matrix F V⁻¹, at the infection-free state. */
@Extension
@Offer(
    name = "reproduction-number",
    help = "R0 by the next-generation matrix, with its formula",
    method =
        "R0 is the spectral radius of F V⁻¹ at the infection-free state, from exact derivatives.")
public final class ReproductionNumber implements Analysis<ReproductionNumber.Options> {
  /** The options of {@code reproduction-number}. */
  public record Options(
      @Option("the states that carry the infection") List<String> infected,
      @Option(
              value = "per infected state, the part of its rate that is new infections",
              key = "new")
          Map<String, Formula> infections,
      @Option(
              "the infection-free state; by default the one that is stable with the infected held"
                  + " at zero")
          @Nullable At at) {
    public Options {
      if (infected.isEmpty() || Set.copyOf(infected).size() < infected.size()) {
        throw new Refusal("infected", "name each infected state once");
      }
      if (infections.isEmpty()) {
        throw new Refusal("new", "give the new infections of at least one infected state");
      }
    }
  }

  private record Candidate(double[] point, Verdict verdict) {}

  @Override
  public void check(Options options, Setting setting) {
    SteadyState.requireAutonomous(setting.problem());
    List<String> states = setting.problem().states();
    options.infected().stream()
        .filter(name -> !states.contains(name))
        .forEach(
            name -> {
              throw new Refusal("infected", Spelling.unknown("state", name, states));
            });
    options
        .infections()
        .forEach(
            (name, term) -> {
              if (!options.infected().contains(name)) {
                throw new Refusal(
                    "new", Spelling.unknown("infected state", name, options.infected()));
              }
              if (term.expr().variables().contains(Expr.TIME)) {
                throw new Refusal("new", "new infections may not depend on t");
              }
            });
  }

  @Override
  public Optional<List<String>> values(Options options, Setting setting) {
    return Analysis.named(setting, "R0", "formula", "free.{state}");
  }

  @Override
  public Map<String, Double> thresholds() {
    return Map.of("R0", 1.0);
  }

  @Override
  public Result run(Options options, Context context) {
    Problem problem = context.problem();
    SteadyState whole = new SteadyState(problem, context.calculus());
    Uninfected free = Uninfected.of(whole, options.infected());
    SteadyState steady = new SteadyState(free.problem(), free.calculus());
    Result.Builder result = new Result.Builder();
    Candidate state = freeState(options, context, whole, free, steady, result);
    NextGeneration matrices =
        problem
            .equations()
            .derive(
                new NextGeneration.Of(
                    options.infected(),
                    options.infected().stream()
                        .map(
                            name ->
                                options
                                    .infections()
                                    .getOrDefault(name, new Formula(Expr.of(0)))
                                    .expr())
                        .toList()));
    NextGeneration.Values at = matrices.at(state.point(), problem);
    String place = Digits.point(problem.states(), state.point());
    if (!Vectors.isFinite(at.f()) || !Vectors.isFinite(at.v())) {
      throw new Breakdown("the rates have no derivative at the infection-free state " + place);
    }
    if (Vectors.norm(at.rates()) > 0) {
      throw new Breakdown(
          "an assumption fails: at "
              + place
              + " the infected states do not stay at zero, so there is no infection-free state");
    }
    if (Spectrum.of(at.v(), new double[at.v().length][at.v().length]).stream()
        .anyMatch(root -> root.value().re() <= root.error())) {
      throw new Breakdown(
          "an assumption fails: without new infections the infected do not die out, since V has an"
              + " eigenvalue whose real part is not positive; is a term missing from 'new'?");
    }
    result.table("assumptions", assumptions(at, state, options.infected(), result));

    double[][] next = Vectors.product(at.f(), Lu.of(at.v()).orElseThrow().inverse());
    Spectrum.Eigenvalue largest =
        Collections.max(
            Spectrum.of(
                next,
                Arrays.stream(next)
                    .map(row -> Arrays.stream(row).map(entry -> 1e-14 * Math.abs(entry)).toArray())
                    .toArray(double[][]::new)),
            Comparator.comparingDouble(root -> root.value().abs()));
    double r0 = largest.value().abs();
    Optional<Expr> formula =
        context.wants("formula")
            ? ClosedForm.of(matrices, free, steady.laws(), state.point(), r0)
            : Optional.empty();
    result
        .value("R0", new Value.Real(r0, largest.error(), formula.orElse(null)))
        .value("formula", formula.map(expr -> Value.of(expr.toString())).orElse(Value.empty()));
    for (int i = 0; i < problem.size(); i++) {
      result.value("free." + problem.states().get(i), state.point()[i]);
    }
    return result
        .table("matrices", table(options.infected(), Map.of("F", at.f(), "V", at.v(), "K", next)))
        .finding(
            "R0 = "
                + formula.map(expr -> expr + " = ").orElse("")
                + Digits.brief(r0)
                + " at the infection-free state "
                + place
                + ".");
  }

  private static Candidate freeState(
      Options options,
      Context context,
      SteadyState whole,
      Uninfected free,
      SteadyState steady,
      Result.Builder result) {
    List<Root> roots = new ArrayList<>();
    if (options.at() == null) {
      Selection all = Selection.of(new At.All(), steady, context);
      all.points().forEach(point -> point.equilibrium().ifPresent(roots::add));
      result.warnings(all.warnings());
    } else {
      Selection given = Selection.of(options.at(), whole, context);
      given.points().stream()
          .flatMap(point -> point.equilibrium().stream())
          .filter(root -> Arrays.equals(free.embed(free.restrict(root.point())), root.point()))
          .forEach(
              root ->
                  roots.add(
                      new Root(
                          free.restrict(root.point()),
                          Arrays.stream(free.states())
                              .mapToObj(i -> root.enclosure()[i])
                              .toArray(Interval[]::new),
                          root.certified())));
      if (roots.isEmpty()) {
        throw new Refusal(
            "at",
            "'at' holds no equilibrium with every infected state at zero. "
                + String.join(" ", given.warnings()));
      }
    }
    List<Candidate> all =
        roots.stream()
            .map(
                root ->
                    new Candidate(
                        free.embed(root.point()),
                        Linearization.at(root, steady)
                            .map(linear -> LocalStability.judge(linear, free.calculus()).verdict())
                            .orElse(Verdict.UNDECIDED)))
            .toList();
    List<Candidate> stable =
        all.stream().filter(candidate -> candidate.verdict() == Verdict.STABLE).toList();
    List<Candidate> chosen = stable.isEmpty() ? all : stable;
    if (chosen.size() != 1) {
      throw new Breakdown(
          all.isEmpty()
              ? "with the infected held at zero there is no equilibrium"
              : "with the infected held at zero, "
                  + (stable.isEmpty() ? "none" : "more than one")
                  + " of the equilibria "
                  + Spelling.list(
                      chosen.stream()
                          .map(candidate -> Digits.point(free.whole().states(), candidate.point()))
                          .toList())
                  + " is stable; choose one with 'at'");
    }
    return chosen.get(0);
  }

  private static Table assumptions(
      NextGeneration.Values at, Candidate state, List<String> infected, Result.Builder result) {
    int n = infected.size();
    Function<IntPredicate, String> where =
        wrong ->
            IntStream.range(0, n * n)
                .filter(wrong)
                .mapToObj(
                    k -> "; see row " + infected.get(k / n) + ", column " + infected.get(k % n))
                .findFirst()
                .orElse("");
    Map<String, String> faults = new LinkedHashMap<>();
    faults.put(
        "there are no new infections without infected",
        Vectors.norm(at.infections()) > 0 ? "; a term of 'new' is not zero there" : "");
    faults.put("F has no negative entry", where.apply(k -> at.f()[k / n][k % n] < 0));
    faults.put(
        "V has no positive entry off its diagonal",
        where.apply(k -> k / n != k % n && at.v()[k / n][k % n] > 0));
    faults.put(
        "the infection-free state is stable with the infected held at zero",
        state.verdict() == Verdict.STABLE
            ? ""
            : "; it is " + Value.of(state.verdict()).text(Digits::brief));
    Table.Builder table = new Table.Builder();
    faults.forEach(
        (assumption, fault) -> {
          table
              .row()
              .set("assumption", Value.of(assumption))
              .set("holds", Value.of(fault.isEmpty()));
          if (!fault.isEmpty()) {
            result.warning(
                "R0 may not be a threshold, because this assumption fails: "
                    + assumption
                    + fault
                    + ".");
          }
        });
    return table.build();
  }

  private static Table table(List<String> infected, Map<String, double[][]> matrices) {
    Table.Builder table = new Table.Builder();
    for (int k = 0; k < infected.size() * infected.size(); k++) {
      table
          .row()
          .set("row", Value.of(infected.get(k / infected.size())))
          .set("column", Value.of(infected.get(k % infected.size())));
      for (String name : List.of("F", "V", "K")) {
        table.set(
            name,
            Objects.requireNonNull(matrices.get(name))[k / infected.size()][k % infected.size()]);
      }
    }
    return table.build();
  }
}
