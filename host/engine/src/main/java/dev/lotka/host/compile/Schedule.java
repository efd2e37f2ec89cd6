package dev.lotka.host.compile;

import dev.lotka.api.compile.Program;
import dev.lotka.api.expr.Expr;
import dev.lotka.api.expr.Fold;
import dev.lotka.api.expr.Op;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Orders the work of a large program. Such a model is mostly a few formulas over and over, patch by
 * patch or reaction by reaction. Each of those becomes a loop, so that the code stays within the
 * processor's cache and the JIT has little to compile. Every value is computed by the same
 * operations as in straight code.
 */
final class Schedule {
  /** A loop must repay its call. */
  private static final int FEWEST = 24;

  /** Straight code of fewer calls fits in the cache, and is then faster than loops. */
  private static final int CACHED = 3000;

  /** The nodes at which a formula is cut, so that a loop's body fits in a method. */
  private static final int LARGEST = 48;

  /** Where a leaf's value is found. */
  private enum Leaf {
    NUMBER,
    TIME,
    VARIABLE,
    CONSTANT,
    COMPUTED
  }

  /**
   * What the formulas of a loop have in common.
   *
   * @param depth the longest chain of formulas below, so that none of them needs another
   */
  private record Shape(
      int depth, List<Optional<Op>> postfix, List<Leaf> leaves, boolean isOutput) {}

  /** What is known of a node. */
  private static final class Use {
    private int readers;
    private int size;
    private int depth;
    private boolean isRoot;
    private boolean looped;

    /**
     * Each phase is straight code and then loops; the value is known in the straight code of this
     * one.
     */
    private int phase;
  }

  private final Set<String> variables;
  private final List<Expr> nodes;
  private final Map<Expr, Use> uses = new HashMap<>();
  private final Map<Expr, List<Integer>> outputs = new HashMap<>();

  private Schedule(Program program) {
    variables = new HashSet<>(program.variables());
    nodes = Fold.order(program.outputs());
    for (int i = 0; i < program.outputs().size(); i++) {
      outputs.computeIfAbsent(program.outputs().get(i), unused -> new ArrayList<>(1)).add(i);
    }
    for (Expr node : nodes) {
      uses.put(node, new Use());
      node.operands().forEach(operand -> use(operand).readers++);
    }
  }

  static List<Instruction> of(Program program) {
    return new Schedule(program).instructions();
  }

  private List<Instruction> instructions() {
    boolean large = nodes.stream().filter(Expr.Call.class::isInstance).count() > CACHED;
    SortedMap<Integer, List<Instruction>> loops = large ? loops() : new TreeMap<>();
    SortedMap<Integer, List<Instruction>> phases = straight();
    loops.forEach(
        (phase, own) -> phases.computeIfAbsent(phase, unused -> new ArrayList<>()).addAll(own));
    return phases.values().stream().flatMap(List::stream).toList();
  }

  /** The loops of each phase. It settles the phase of every formula. */
  private SortedMap<Integer, List<Instruction>> loops() {
    SortedMap<Integer, List<Instruction>> loops = new TreeMap<>();
    formulasByShape().entrySet().stream()
        .sorted(Comparator.comparingInt(family -> family.getKey().depth()))
        .forEachOrdered(
            family -> {
              List<Instruction.Formula> formulas = family.getValue();
              if (formulas.size() < FEWEST) {
                formulas.forEach(formula -> use(formula.root()).phase = earliest(formula));
                return;
              }
              int phase = formulas.stream().mapToInt(this::earliest).max().orElseThrow();
              List<Integer> places = new ArrayList<>();
              for (Instruction.Formula formula : formulas) {
                use(formula.root()).looped = true;
                use(formula.root()).phase = phase + 1;
                if (family.getKey().isOutput()) {
                  places.addAll(Objects.requireNonNull(outputs.remove(formula.root())));
                }
              }
              loops
                  .computeIfAbsent(phase, unused -> new ArrayList<>())
                  .add(new Instruction.Loop(family.getKey().postfix(), formulas, places));
            });
    return loops;
  }

  private Map<Shape, List<Instruction.Formula>> formulasByShape() {
    Map<Shape, List<Instruction.Formula>> families = new LinkedHashMap<>();
    for (Expr node : nodes) {
      if (!(node instanceof Expr.Call call)) {
        continue;
      }
      Use use = use(node);
      use.size = 1;
      for (Expr operand : node.operands()) {
        Use below = use(operand);
        use.size += isInner(operand) ? below.size : 1;
        use.depth = Math.max(use.depth, below.depth + (below.isRoot ? 1 : 0));
      }
      int places = outputs.getOrDefault(node, List.of()).size();
      use.isRoot = places > 0 || use.readers > 1 || use.size >= LARGEST;
      if (use.isRoot) {
        List<Optional<Op>> postfix = new ArrayList<>(use.size);
        List<Expr> leaves = new ArrayList<>();
        spell(call, postfix, leaves);
        families
            .computeIfAbsent(
                new Shape(
                    use.depth,
                    postfix,
                    leaves.stream().map(this::kindOf).toList(),
                    places == 1 && use.readers == 0),
                unused -> new ArrayList<>())
            .add(new Instruction.Formula(node, leaves));
      }
    }
    return families;
  }

  private void spell(Expr.Call call, List<Optional<Op>> postfix, List<Expr> leaves) {
    for (Expr operand : call.operands()) {
      if (isInner(operand)) {
        spell((Expr.Call) operand, postfix, leaves);
      } else {
        postfix.add(Optional.empty());
        leaves.add(operand);
      }
    }
    postfix.add(Optional.of(call.op()));
  }

  /** What no loop does, by phase, each in the order of the expressions. */
  private SortedMap<Integer, List<Instruction>> straight() {
    for (int i = nodes.size() - 1; i >= 0; i--) {
      Use above = use(nodes.get(i));
      for (Expr operand : nodes.get(i).operands()) {
        if (isInner(operand)) {
          use(operand).phase = above.phase;
          use(operand).looped = above.looped;
        }
      }
    }
    SortedMap<Integer, List<Instruction>> phases = new TreeMap<>();
    for (Expr node : nodes) {
      Use use = use(node);
      List<Instruction> phase = phases.computeIfAbsent(use.phase, unused -> new ArrayList<>());
      if (node instanceof Expr.Call call && !use.looped) {
        phase.add(new Instruction.Compute(call));
      }
      outputs
          .getOrDefault(node, List.of())
          .forEach(output -> phase.add(new Instruction.Store(node, output)));
    }
    return phases;
  }

  private int earliest(Instruction.Formula formula) {
    return formula.leaves().stream().mapToInt(leaf -> use(leaf).phase).max().orElseThrow();
  }

  private boolean isInner(Expr node) {
    return node instanceof Expr.Call && !use(node).isRoot;
  }

  private Leaf kindOf(Expr leaf) {
    if (leaf instanceof Expr.Var name) {
      return name.name().equals(Expr.TIME)
          ? Leaf.TIME
          : variables.contains(name.name()) ? Leaf.VARIABLE : Leaf.CONSTANT;
    }
    return leaf instanceof Expr.Num ? Leaf.NUMBER : Leaf.COMPUTED;
  }

  private Use use(Expr node) {
    return Objects.requireNonNull(uses.get(node));
  }
}
