package dev.lotka.numerics.roots;

import java.util.List;

/**
 * What a search found.
 *
 * @param complete whether it is proved that the box holds no other root
 * @param continuum some roots from which a curve or surface of further ones was followed
 * @param exhausted whether the search ran out of its budget
 */
public record Roots(List<Root> all, boolean complete, List<Root> continuum, boolean exhausted) {}
