package dev.lotka.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.lotka.api.format.ModelFormat;
import dev.lotka.api.format.Unreadable;
import dev.lotka.api.model.Model;
import dev.lotka.host.model.ModelFile;
import dev.lotka.host.model.ModelWriter;
import dev.lotka.host.yaml.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * What every model format must do. Extend it, and give the text of a file that uses many features.
 */
public abstract class FormatContract extends ExtensionContract {
  private static final int MUTANTS = 1500;

  protected FormatContract() {}

  /** A file that the format reads. */
  protected abstract String sample();

  /** What a text comes to, as the host sees it: written as YAML, and read again. */
  protected final Model read(String text) {
    Model model = offered().instance(ModelFormat.class).read(text).model();
    return ModelFile.read(new Source("the model as YAML", ModelWriter.yaml(model)));
  }

  @Test
  protected void readsItsSampleSilently() {
    assertEquals("", printedBy(() -> assertFalse(read(sample()).states().isEmpty())));
  }

  /**
   * The seed is fixed. Each mutant has some pieces cut, repeated, swapped or replaced by any
   * character.
   */
  @Test
  @org.junit.jupiter.api.Timeout(120)
  protected void whateverTheTextItGivesAModelOrALocatedFault() {
    SplittableRandom random = new SplittableRandom(1);
    List<String> pieces =
        Pattern.compile("\\w+|(?s:.)")
            .matcher(sample())
            .results()
            .map(java.util.regex.MatchResult::group)
            .toList();
    for (int mutant = 0; mutant < MUTANTS; mutant++) {
      List<String> changed = new ArrayList<>(pieces);
      for (int edits = random.nextInt(1, 4); edits > 0; edits--) {
        int at = random.nextInt(changed.size());
        String other = pieces.get(random.nextInt(pieces.size()));
        changed.set(
            at,
            List.of(
                    "",
                    other,
                    other,
                    changed.get(at) + other,
                    Character.toString(random.nextInt(300)),
                    "99999999999")
                .get(random.nextInt(6)));
      }
      String text = String.join("", changed);
      try {
        read(text);
      } catch (Unreadable e) {
        e.faults()
            .forEach(
                fault ->
                    assertTrue(
                        fault.line() >= 1
                            && fault.line() <= text.lines().count() + 1
                            && !fault.message().isBlank(),
                        fault.toString()));
      } catch (RuntimeException e) {
        throw new AssertionError("this text gives no located fault:\n" + text, e);
      }
    }
  }
}
