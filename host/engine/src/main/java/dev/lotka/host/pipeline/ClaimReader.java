package dev.lotka.host.pipeline;

import dev.lotka.api.expr.Expr;
import dev.lotka.host.model.Names;
import dev.lotka.host.option.OptionScope;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Mistakes;
import dev.lotka.host.yaml.Node;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Reads the claims of a pipeline. */
final class ClaimReader {
  static final String KEY = "claims";

  private static final String WITHIN = "within";
  private static final List<String> KEYS =
      List.of("says", "value", "equals", "above", "below", WITHIN);

  private final StepReader steps;
  private final Mistakes mistakes;

  ClaimReader(StepReader steps, Mistakes mistakes) {
    this.steps = steps;
    this.mistakes = mistakes;
  }

  List<Claim> read(Node.Mapping claims) {
    return claims.entries().stream()
        .flatMap(
            entry ->
                mistakes
                    .attempt(() -> read(entry.name(), entry.value().mapping("a claim")))
                    .stream())
        .flatMap(Optional::stream)
        .toList();
  }

  /** Empty where the step that it is about has a mistake of its own. */
  private Optional<Claim> read(String id, Node.Mapping node) {
    int before = mistakes.count();
    mistakes.checkKeys(node, "key of a claim", KEYS);
    if (mistakes.count() > before) {
      return Optional.empty();
    }
    List<Claim.Relation> relations =
        Arrays.stream(Claim.Relation.values())
            .filter(relation -> node.keys().contains(relation.key()))
            .toList();
    if (relations.size() != 1) {
      throw new Mistake(node, "a claim needs exactly one of 'equals', 'above' and 'below'");
    }
    Claim.Relation relation = relations.get(0);
    if (relation != Claim.Relation.EQUALS && node.keys().contains(WITHIN)) {
      throw new Mistake(node.get(WITHIN).orElseThrow(), "'within' goes with 'equals' only");
    }
    String says = required(node, "says", "the statement in words").text().strip();
    Node.Scalar value = required(node, "value", "an expression over parameters and step.value");
    Node.Scalar written = required(node, relation.key(), "");
    return steps
        .subjectOf(value)
        .map(
            subject -> {
              OptionScope scope = steps.scope(subject);
              Expr expr = scope.quantity(value, "value").expr();
              boolean word =
                  relation == Claim.Relation.EQUALS
                      && expr instanceof Expr.Var name
                      && Names.stepOf(name.name()).isPresent()
                      && written.text().matches("\\p{L}[\\p{L}\\d_]*")
                      && !Names.constants(subject.equations().model()).has(written.text())
                      && !written.text().equals("pi");
              Optional<Expr> line =
                  word
                      ? Optional.empty()
                      : Optional.of(
                          written.text().matches("(?i)true|false")
                              ? Expr.of(written.text().equalsIgnoreCase("true") ? 1 : 0)
                              : scope.quantity(written, relation.key()).expr());
              Optional<Expr> within =
                  node.get(WITHIN).map(given -> scope.quantity(given, WITHIN).expr());
              if (within
                  .filter(given -> given.variables().isEmpty() && !(given.evaluate(name -> 0) >= 0))
                  .isPresent()) {
                throw new Mistake(node.get(WITHIN).orElseThrow(), "within cannot be negative");
              }
              steps.checkValues(scope.values());
              return new Claim(
                  id,
                  says,
                  expr,
                  relation,
                  written.text().strip(),
                  line,
                  within,
                  subject,
                  List.copyOf(scope.references().keySet()));
            });
  }

  private static Node.Scalar required(Node.Mapping node, String key, String help) {
    return node.get(key)
        .orElseThrow(() -> new Mistake(node, "a claim needs '" + key + "': " + help))
        .scalar(key);
  }
}
