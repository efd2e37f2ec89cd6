package dev.lotka.host.model;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.ExpressionParser;
import dev.lotka.api.expr.SyntaxError;
import dev.lotka.api.model.Definitions;
import dev.lotka.api.model.Model;
import dev.lotka.api.text.Spelling;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Node;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that an expression may use in one place of a pipeline, and the reading of it. */
public final class Names implements ExpressionParser.Scope {
  private static final Pattern STEP_OF_VALUE =
      Pattern.compile("(?<![\\p{L}\\d_.])([\\p{L}_][\\p{L}\\d_]*)\\.");

  private final Set<String> allowed;
  private final Set<String> delayable;
  private final Set<String> elsewhere;
  private final Set<String> steps;
  private final String rule;

  private Names(
      Set<String> allowed,
      Set<String> delayable,
      Set<String> elsewhere,
      Set<String> steps,
      String rule) {
    this.allowed = allowed;
    this.delayable = delayable;
    this.elsewhere = elsewhere;
    this.steps = steps;
    this.rule = rule;
  }

  /** For a constant: the parameters, and the {@code let} names that depend on nothing else. */
  public static Names constants(Model model) {
    Set<String> allowed = new LinkedHashSet<>(model.parameters().keySet());
    Definitions.ordered(model.lets())
        .forEach(
            (name, value) -> {
              if (allowed.containsAll(value.variables())) {
                allowed.add(name);
              }
            });
    return new Names(allowed, Set.of(), all(model), Set.of(), "only parameters can");
  }

  /** For a parameter's value. */
  static Names parameters(Model model) {
    return new Names(
        model.parameters().keySet(), Set.of(), all(model), Set.of(), "only parameters can");
  }

  /** For a right-hand side: every name of the model, and delayed states. */
  static Names rates(Model model) {
    return new Names(all(model), Set.copyOf(model.stateNames()), Set.of(), Set.of(), "");
  }

  /** For a function of the present state. */
  public static Names present(Model model) {
    return new Names(all(model), Set.of(), Set.of(), Set.of(), "");
  }

  private static Set<String> all(Model model) {
    Set<String> all = new LinkedHashSet<>(model.stateNames());
    all.addAll(model.parameters().keySet());
    all.addAll(model.lets().keySet());
    all.add(Expr.TIME);
    return all;
  }

  /** Also allows these names. */
  public Names with(Collection<String> names) {
    Set<String> more = new LinkedHashSet<>(allowed);
    more.addAll(names);
    return new Names(more, delayable, elsewhere, steps, rule);
  }

  Names withTime() {
    return new Names(
        with(List.of(Expr.TIME)).allowed, delayable, elsewhere, steps, "only t and parameters can");
  }

  /** Also allows {@code step.value} for these steps. */
  public Names withSteps(Set<String> ids) {
    return new Names(allowed, delayable, elsewhere, ids, rule);
  }

  /** The step that a name such as {@code run.final.x} belongs to. */
  public static Optional<String> stepOf(String name) {
    int dot = name.indexOf('.');
    return dot < 0 ? Optional.empty() : Optional.of(name.substring(0, dot));
  }

  /** What stands before the first dot of each such name in the text of an expression. */
  public static Stream<String> stepsIn(String text) {
    return STEP_OF_VALUE.matcher(text).results().map(found -> found.group(1));
  }

  @Override
  public boolean has(String name) {
    return allowed.contains(name) || stepOf(name).filter(steps::contains).isPresent();
  }

  @Override
  public boolean delays(String name) {
    return delayable.contains(name);
  }

  @Override
  public String unknown(String name) {
    if (elsewhere.contains(name)) {
      return "'" + name + "' cannot be used here; " + rule;
    }
    Optional<String> step = stepOf(name);
    if (step.isPresent() && !steps.isEmpty()) {
      return Spelling.unknown("step", step.get(), new TreeSet<>(steps));
    }
    for (int cut = 1;
        cut < name.length()
            && Spelling.nearest(name, allowed).filter(near -> near.length() > 2).isEmpty();
        cut++) {
      if (allowed.contains(name.substring(0, cut)) && allowed.contains(name.substring(cut))) {
        return "unknown name '"
            + name
            + "'; did you mean "
            + name.substring(0, cut)
            + "*"
            + name.substring(cut)
            + "?";
      }
    }
    return Spelling.unknown("name", name, allowed);
  }

  /** Reads an expression. */
  public Expr read(Node node, String what) {
    Node.Scalar scalar = node.scalar(what);
    try {
      return ExpressionParser.parse(scalar.text(), this);
    } catch (SyntaxError e) {
      throw new Mistake(scalar.positionOf(e.offset()), String.valueOf(e.getMessage()));
    }
  }

  /** Reads the two ends of {@code [low, high]}, either of which may be infinite. */
  public List<Expr> readRange(Node node, String what) {
    if (!(node instanceof Node.Sequence ends) || ends.items().size() != 2) {
      throw new Mistake(node, what + " must be a range, such as [0, 10]");
    }
    return ends.items().stream()
        .map(
            end -> {
              String text = end.scalar(what).text();
              if (!has(text) && text.matches("(?i)[-+−]?(\\.?inf|infinity|∞)")) {
                return Expr.of(
                    text.matches("[-−].*") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
              }
              return read(end, what);
            })
        .toList();
  }
}
