package dev.lotka.analyses.stability;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class JuryTableTest {
  /** Halves put roots inside, on and outside the unit circle. */
  @Property(seed = "1", tries = 500)
  void countAndConditionsAgreeWithTheRoots(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    KnownRoots known = KnownRoots.random(random, random.nextBoolean() ? 0.5 : 0.25);
    assertThat(JuryTable.rootsOutside(known.polynomial(), 1))
        .isEqualTo(known.count(root -> root.abs() > 1));
    assertThat(
            JuryTable.conditions(known.polynomial()).stream()
                .allMatch(condition -> condition.value().signum() > 0))
        .isEqualTo(known.count(root -> root.abs() >= 1) == 0);
  }
}
