package dev.lotka.host.run;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Breakdown;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.result.Outcome;
import dev.lotka.api.result.Result;
import dev.lotka.api.result.Value;
import dev.lotka.api.text.Digits;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.model.Names;
import dev.lotka.host.pipeline.Claim;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides a claim from the steps' results. */
final class Judge {
  /** Where the line is computed, and so has no last digit, this many digits must agree. */
  private static final double NINE_DIGITS = 1e-9;

  private static final String UNDECIDED = "undecided";

  private final Claim claim;
  private final Map<String, Outcome> outcomes;

  Judge(Claim claim, Map<String, Outcome> outcomes) {
    this.claim = claim;
    this.outcomes = outcomes;
  }

  Run.Claim decide() {
    Value computed = Value.empty();
    try {
      computed =
          claim.value() instanceof Expr.Var name && Names.stepOf(name.name()).isPresent()
              ? named(name.name())
              : number(claim.value());
      if (computed instanceof Value.Real
          || (computed instanceof Value.Flag && claim.line().isPresent())) {
        return numbers(number(claim.value()));
      }
      return words(computed);
    } catch (Refusal | Breakdown e) {
      return verdict(
          computed, claim.written(), Run.Verdict.UNDECIDED, String.valueOf(e.getMessage()));
    }
  }

  private Run.Claim words(Value computed) {
    String word = computed.text(Digits::exact);
    if (computed instanceof Value.Empty || word.equals(UNDECIDED)) {
      String why =
          claim.steps().stream()
              .limit(1)
              .flatMap(id -> Stream.ofNullable(result(id).values().get("reason")))
              .map(reason -> ": " + reason.text(Digits::brief))
              .collect(Collectors.joining());
      throw new Refusal(
          claim.value() + (word.isEmpty() ? " has no value here" : " is undecided" + why));
    }
    if (claim.relation() != Claim.Relation.EQUALS) {
      throw new Refusal(claim.value() + " is '" + word + "', not a number");
    }
    List<String> choices =
        computed instanceof Value.Text text
            ? text.choices()
            : computed instanceof Value.Flag ? List.of("true", "false") : List.of();
    // A misspelt word would otherwise refute the claim.
    if (!choices.isEmpty() && choices.stream().noneMatch(claim.written()::equalsIgnoreCase)) {
      throw new Refusal(Spelling.unknown("word", claim.written(), choices));
    }
    boolean same =
        choices.isEmpty() ? word.equals(claim.written()) : word.equalsIgnoreCase(claim.written());
    return verdict(
        computed, claim.written(), same ? Run.Verdict.HOLDS : Run.Verdict.REFUTED, "it is " + word);
  }

  private Run.Claim numbers(Value.Real computed) {
    Value.Real line =
        number(
            claim
                .line()
                .orElseThrow(
                    () ->
                        new Refusal(
                            claim.value()
                                + " is a number, and '"
                                + claim.written()
                                + "' is neither one nor a parameter")));
    Optional<BigDecimal> literal =
        Optional.of(claim.written().replace('−', '-'))
            .filter(text -> text.matches("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d{1,3})?"))
            .map(BigDecimal::new);
    String expected =
        claim.written()
            + (claim.line().orElseThrow().variables().isEmpty()
                ? ""
                : " = " + Digits.brief(line.value()));
    double excess = computed.value() - line.value();
    double margin = claim.relation() == Claim.Relation.ABOVE ? excess : -excess;
    if (claim.relation() == Claim.Relation.EQUALS) {
      double within =
          claim
              .within()
              .map(given -> number(given).value())
              .or(() -> literal.map(digits -> digits.ulp().doubleValue() / 2))
              .orElse(NINE_DIGITS * Math.abs(line.value()));
      // Both ends belong to the range, whichever way their decimals were rounded.
      margin = within + 2 * Math.ulp(Math.abs(line.value()) + within) - Math.abs(excess);
      expected +=
          claim.written().matches("(?i)true|false") ? "" : " within " + Digits.rounded(within, 3);
    }
    // Arithmetic rounds, so that 0.1 + 0.2 lies above 0.3.
    boolean rounded =
        claim.relation() != Claim.Relation.EQUALS
            && excess != 0
            && (claim.value() instanceof Expr.Call
                || claim.line().orElseThrow() instanceof Expr.Call);
    double error = computed.error() + line.error() + (rounded ? 4 * Math.ulp(line.value()) : 0);
    String found = "it is " + Digits.withError(computed.value(), computed.error());
    if (margin - error > 0 || margin + error <= 0) {
      return verdict(
          computed, expected, margin > 0 ? Run.Verdict.HOLDS : Run.Verdict.REFUTED, found);
    }
    return verdict(
        computed,
        expected,
        Run.Verdict.UNDECIDED,
        Double.isNaN(margin)
            ? found
            : found
                + (Double.isFinite(error)
                    ? ", and the error reaches across the line"
                    : ", with no bound on its error"));
  }

  private Value.Real number(Expr expr) {
    Map<String, Value.Real> parts = new HashMap<>();
    expr.variables().stream()
        .filter(name -> Names.stepOf(name).isPresent())
        .forEach(name -> parts.put(name, real(name)));
    return Value.Real.of(
        expr,
        parts,
        name -> claim.subject().problem(Map.of(), fed -> real(fed).value()).value(name));
  }

  private Value.Real real(String reference) {
    if (named(reference) instanceof Value.Empty) {
      throw new Refusal(reference + " has no value here");
    }
    return named(reference).number().orElseThrow(() -> new Refusal(reference + " is not a number"));
  }

  private Value named(String reference) {
    String id = Names.stepOf(reference).orElseThrow();
    Value value = result(id).values().get(reference.substring(id.length() + 1));
    if (value == null) {
      throw new Refusal(
          "the step '"
              + id
              + "' gave no "
              + reference.substring(id.length() + 1)
              + ". "
              + result(id).finding().replaceFirst("\\.$", ""));
    }
    return value;
  }

  private Result result(String id) {
    return Evaluation.resultOf(id, Objects.requireNonNull(outcomes.get(id)));
  }

  private Run.Claim verdict(Value computed, String expected, Run.Verdict verdict, String reason) {
    return new Run.Claim(
        claim.id(),
        claim.says(),
        claim.value().toString(),
        claim.relation().key() + " " + expected,
        computed,
        verdict,
        reason,
        claim.steps());
  }
}
