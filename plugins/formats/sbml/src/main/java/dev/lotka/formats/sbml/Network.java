package dev.lotka.formats.sbml;

import dev.lotka.api.expr.Expr;
import dev.lotka.api.format.Imported;
import dev.lotka.api.format.Unreadable;
import dev.lotka.api.model.Definitions;
import dev.lotka.api.model.Model;
import dev.lotka.api.model.State;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.api.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sbml.jsbml.ASTNode;
import org.sbml.jsbml.ExplicitRule;
import org.sbml.jsbml.InitialAssignment;
import org.sbml.jsbml.Reaction;
import org.sbml.jsbml.Species;
import org.sbml.jsbml.SpeciesReference;

/**
 * Makes a model of a reaction network. An identifier keeps the meaning that it has in the network's
 * own formulas.
 */
final class Network implements MathMl.Symbols {
  private final org.sbml.jsbml.Model sbml;
  private final Outline outline;
  private final Quantities quantities = new Quantities(this::fresh);
  private final MathMl math;
  private final Map<String, String> names = new LinkedHashMap<>();
  private final Set<String> taken = new HashSet<>();
  private final Map<String, ExplicitRule> rules = new HashMap<>();
  private final Map<String, InitialAssignment> assignments = new HashMap<>();
  private final Map<String, String> about = new LinkedHashMap<>();
  private final List<String> reported = new ArrayList<>();

  /** For each species, its gains and losses in amount. */
  private final Map<String, List<UnaryOperator<Expr>>> changes = new HashMap<>();

  Network(org.sbml.jsbml.Model sbml, Outline outline) {
    this.sbml = sbml;
    this.outline = outline;
    math = new MathMl(sbml::getFunctionDefinition, this);
  }

  Imported imported() {
    List<org.sbml.jsbml.NamedSBase> named =
        Stream.of(
                sbml.getListOfCompartments().stream(),
                sbml.getListOfSpecies().stream(),
                sbml.getListOfParameters().stream(),
                sbml.getListOfReactions().stream(),
                references().filter(SpeciesReference::isSetId))
            .<org.sbml.jsbml.NamedSBase>flatMap(part -> part)
            .toList();
    named.forEach(element -> taken.add(element.getId()));
    named.forEach(this::name);
    sbml.getListOfRules().stream()
        .map(ExplicitRule.class::cast)
        .filter(ExplicitRule::isSetMath)
        .forEach(rule -> rules.put(target("variable", rule.getVariable()), rule));
    sbml.getListOfInitialAssignments().stream()
        .filter(InitialAssignment::isSetMath)
        .forEach(given -> assignments.put(target("symbol", given.getVariable()), given));
    sbml.getListOfReactions().forEach(this::reaction);
    sbml.getListOfCompartments()
        .forEach(
            room ->
                plain(
                    room.getId(),
                    () -> {
                      if (!room.isSetSize() && room.getSpatialDimensions() != 0) {
                        outline
                            .notes()
                            .add(
                                "the compartment " + room.getId() + " has no size, and is given 1");
                      }
                      return MathMl.number(room.isSetSize() ? room.getSize() : 1);
                    }));
    sbml.getListOfSpecies().forEach(this::species);
    sbml.getListOfParameters()
        .forEach(
            parameter ->
                plain(
                    parameter.getId(),
                    () -> given(parameter.isSetValue(), parameter.getValue(), parameter.getId())));
    return new Imported(model(), OptionalDouble.empty(), List.copyOf(outline.notes()));
  }

  private Stream<SpeciesReference> references() {
    return sbml.getListOfReactions().stream()
        .flatMap(
            reaction ->
                Stream.concat(
                    reaction.getListOfReactants().stream(), reaction.getListOfProducts().stream()));
  }

  private void name(org.sbml.jsbml.NamedSBase element) {
    String id = element.getId();
    if (id.isEmpty()) {
      throw new Unreadable(1, "a " + element.getElementName() + " has no id");
    }
    String name = Imported.freeName(id, other -> !other.equals(id) && taken.contains(other));
    taken.add(name);
    names.put(id, name);
    if (!name.equals(id)) {
      outline.notes().add("'" + id + "' is a reserved word, and is called " + name);
    }
    if (!element.getName().isBlank() && !element.getName().equals(id)) {
      about.put(name, element.getName());
    }
  }

  private String fresh(String wanted) {
    String name = Imported.freeName(wanted, taken::contains);
    taken.add(name);
    return name;
  }

  private String target(String attribute, String id) {
    if (!names.containsKey(id) || sbml.getReaction(id) != null) {
      throw new Unreadable(
          outline.line(attribute + " " + id),
          "'" + id + "' is no compartment, species, parameter or stoichiometry");
    }
    return id;
  }

  @Override
  public Expr named(String id) {
    String name = names.get(id);
    if (name == null) {
      throw new Refusal(Spelling.unknown("identifier", id, names.keySet()));
    }
    return Expr.variable(name);
  }

  @Override
  public Expr rateOf(Expr expr) {
    return quantities.rateOf(expr);
  }

  @Override
  public Expr delayed(Expr expr, Expr lag) {
    return quantities.delayed(expr, lag);
  }

  private Supplier<Expr> formula(ASTNode node, String place, Map<String, Expr> local) {
    return () -> {
      try {
        return math.read(node, local);
      } catch (Refusal e) {
        throw new Unreadable(outline.line(place), String.valueOf(e.getMessage()));
      }
    };
  }

  private static Expr given(boolean isSet, double value, String id) {
    if (!isSet) {
      throw new Refusal("'" + id + "' has no value, no initial assignment and no assignment rule");
    }
    return MathMl.number(value);
  }

  private Supplier<Expr> start(String id, Supplier<Expr> attribute) {
    return assignments.containsKey(id)
        ? formula(assignments.get(id).getMath(), "symbol " + id, Map.of())
        : attribute;
  }

  /** A quantity that only a rule can change. */
  private void plain(String id, Supplier<Expr> attribute) {
    Optional<ExplicitRule> rule = Optional.ofNullable(rules.get(id));
    boolean assigned = rule.filter(ExplicitRule::isAssignment).isPresent();
    quantities.add(
        named(id).toString(),
        new Quantities.Entry(
            outline.line("id " + id),
            rule.map(found -> formula(found.getMath(), "variable " + id, Map.of())),
            assigned ? Optional.empty() : Optional.of(start(id, attribute))));
  }

  private void define(String name, String id, Supplier<Expr> formula) {
    quantities.add(
        name,
        new Quantities.Entry(outline.line("id " + id), Optional.of(formula), Optional.empty()));
  }

  private void reaction(Reaction reaction) {
    String id = reaction.getId();
    if (!reaction.isSetKineticLaw() || !reaction.getKineticLaw().isSetMath()) {
      throw new Unreadable(
          outline.line("id " + id), "the reaction '" + id + "' has no kinetic law");
    }
    Map<String, Expr> local = new HashMap<>();
    reaction
        .getKineticLaw()
        .getListOfLocalParameters()
        .forEach(
            parameter -> {
              String name = fresh(id + "_" + parameter.getId());
              local.put(parameter.getId(), Expr.variable(name));
              quantities.add(
                  name,
                  new Quantities.Entry(
                      outline.line("id " + id),
                      Optional.empty(),
                      Optional.of(
                          () ->
                              given(
                                  parameter.isSetValue(),
                                  parameter.getValue(),
                                  parameter.getId()))));
            });
    define(
        named(id).toString(), id, formula(reaction.getKineticLaw().getMath(), "id " + id, local));
    reaction.getListOfReactants().forEach(reference -> involve(reference, id, Expr::minus));
    reaction.getListOfProducts().forEach(reference -> involve(reference, id, Expr::plus));
  }

  @SuppressWarnings("deprecation") // Level 3 dropped stoichiometryMath, but Level 2 has it
  private void involve(
      SpeciesReference reference, String reaction, java.util.function.BinaryOperator<Expr> sign) {
    if (sbml.getSpecies(reference.getSpecies()) == null) {
      throw new Unreadable(
          outline.line("id " + reaction),
          "the species '" + reference.getSpecies() + "' is not defined");
    }
    Supplier<Expr> amount =
        reference.isSetStoichiometryMath() && reference.getStoichiometryMath().isSetMath()
            ? formula(reference.getStoichiometryMath().getMath(), "id " + reaction, Map.of())
            : () -> {
              if (!reference.isSetStoichiometry() && sbml.getLevel() > 2) {
                outline
                    .notes()
                    .add("a stoichiometry of " + reaction + " is not set, and is given 1");
              }
              return MathMl.number(
                  reference.isSetStoichiometry() ? reference.getStoichiometry() : 1);
            };
    if (reference.isSetId() && reference.isSetStoichiometryMath()) {
      define(named(reference.getId()).toString(), reference.getId(), amount);
    } else if (reference.isSetId()) {
      plain(reference.getId(), amount);
    }
    changes
        .computeIfAbsent(reference.getSpecies(), unused -> new ArrayList<>())
        .add(
            sum ->
                sign.apply(
                    sum,
                    (reference.isSetId() ? named(reference.getId()) : amount.get())
                        .times(named(reaction))));
  }

  private void species(Species species) {
    String id = species.getId();
    int line = outline.line("id " + id);
    org.sbml.jsbml.Compartment room = sbml.getCompartment(species.getCompartment());
    if (room == null) {
      throw new Unreadable(
          line, "the compartment '" + species.getCompartment() + "' is not defined");
    }
    Expr size = named(room.getId());
    boolean concentration = !species.getHasOnlySubstanceUnits() && room.getSpatialDimensions() != 0;
    Supplier<Expr> attribute =
        () ->
            species.isSetInitialAmount()
                ? MathMl.number(species.getInitialAmount()).over(concentration ? size : Expr.of(1))
                : given(species.isSetInitialConcentration(), species.getInitialConcentration(), id)
                    .times(concentration ? Expr.of(1) : size);
    List<UnaryOperator<Expr>> terms =
        species.getBoundaryCondition() ? List.of() : changes.getOrDefault(id, List.of());
    if (!terms.isEmpty() && (rules.containsKey(id) || species.getConstant())) {
      throw new Unreadable(
          line,
          "reactions change '"
              + id
              + "', so it can neither be constant nor have a rule, unless it is a boundary"
              + " species");
    }
    // Where the compartment grows, it is the amount that reactions change, or that stays.
    boolean diluted = concentration && rules.containsKey(room.getId());
    if (rules.containsKey(id) || (terms.isEmpty() && !diluted)) {
      plain(id, attribute);
      return;
    }
    String factor =
        species.isSetConversionFactor()
            ? species.getConversionFactor()
            : sbml.isSetConversionFactor() ? sbml.getConversionFactor() : "";
    Supplier<Expr> rate =
        () -> {
          Expr sum = Expr.of(0);
          for (UnaryOperator<Expr> term : terms) {
            sum = term.apply(sum);
          }
          return (factor.isEmpty() ? sum : named(factor).times(sum))
              .over(concentration && !diluted ? size : Expr.of(1));
        };
    String name = diluted ? fresh(id + "_amount") : named(id).toString();
    Supplier<Expr> start =
        !diluted
            ? start(id, attribute)
            : species.isSetInitialAmount() && !assignments.containsKey(id)
                ? () -> MathMl.number(species.getInitialAmount())
                : () -> start(id, attribute).get().times(size);
    quantities.add(
        name,
        new Quantities.Entry(
            line, terms.isEmpty() ? Optional.empty() : Optional.of(rate), Optional.of(start)));
    if (diluted) {
      define(named(id).toString(), id, () -> Expr.variable(name).over(size));
      reported.add(named(id).toString());
    }
  }

  private Model model() {
    List<State> states = new ArrayList<>();
    Map<String, Expr> lets = new LinkedHashMap<>();
    Map<String, Expr> parameters = new LinkedHashMap<>();
    quantities
        .entries()
        .forEach(
            (name, entry) -> {
              if (entry.isState()) {
                Expr past = quantities.past(name);
                states.add(
                    state(
                        name,
                        quantities.formula(name),
                        quantities.start(name),
                        past.variables().contains(Expr.TIME)
                                && past.variables().stream().noneMatch(this::changes)
                            ? past
                            : null));
              } else if (entry.formula().isPresent()) {
                lets.put(name, quantities.formula(name));
              } else {
                parameters.put(name, quantities.start(name));
              }
            });
    states.replaceAll(state -> sharingItsStart(state, parameters));
    settle(parameters, lets);
    rules.values().stream()
        .filter(ExplicitRule::isAssignment)
        .map(rule -> named(rule.getVariable()).toString())
        .forEach(reported::add);
    Map<String, Expr> outputs = new LinkedHashMap<>();
    lets.keySet().stream()
        .filter(Set.copyOf(reported)::contains)
        .forEach(name -> outputs.put(name, Expr.variable(name)));
    if (states.isEmpty()) {
      states.add(state(fresh("clock"), Expr.of(1), Expr.of(0), null));
      outline
          .notes()
          .add(
              "no state changes, so the state "
                  + states.get(0).name()
                  + " is added, which equals t");
    }
    return new Model(
        new Model.Identity(sbml.getId(), sbml.getName(), "", about),
        Model.Kind.RATES,
        states,
        lets,
        parameters,
        outputs);
  }

  /** A start that others use is a parameter, so that one setting changes them all. */
  private State sharingItsStart(State state, Map<String, Expr> parameters) {
    String parameter = quantities.sharedStarts().get(state.name());
    if (parameter == null) {
      return state;
    }
    parameters.put(parameter, state.initial());
    outline
        .notes()
        .add(
            "other values depend on the start of "
                + state.name()
                + "; to change them with it, set the parameter "
                + parameter
                + ", not initial."
                + state.name());
    return state.withInitial(Expr.variable(parameter));
  }

  private boolean changes(String name) {
    return Optional.ofNullable(quantities.entries().get(name))
        .filter(Quantities.Entry::isState)
        .isPresent();
  }

  /**
   * Refuses circles, and makes a named expression of each constant that is not finite, which a
   * parameter must be.
   */
  private void settle(Map<String, Expr> parameters, Map<String, Expr> lets) {
    try {
      Map<String, Double> values = new HashMap<>();
      Definitions.ordered(parameters)
          .forEach(
              (name, value) -> {
                values.put(name, value.evaluate(used -> values.getOrDefault(used, Double.NaN)));
                if (!Double.isFinite(values.getOrDefault(name, 0.0))
                    || value.variables().stream().anyMatch(lets::containsKey)) {
                  parameters.remove(name);
                  lets.put(name, value);
                }
              });
      Definitions.ordered(lets);
    } catch (Refusal circle) {
      throw new Unreadable(
          circle.option().map(quantities.entries()::get).map(Quantities.Entry::line).orElse(1),
          String.valueOf(circle.getMessage()));
    }
  }

  private static State state(String name, Expr rate, Expr start, @Nullable Expr history) {
    return new State(
        name,
        rate,
        start,
        history,
        Expr.of(Double.NEGATIVE_INFINITY),
        Expr.of(Double.POSITIVE_INFINITY));
  }
}
