package dev.lotka.analyses.stability;

import dev.lotka.api.option.At;
import dev.lotka.api.plugin.Option;

/** The options of an analysis that needs only its equilibria. */
public record AtOptions(@Option(value = "the equilibria to examine", byDefault = "all") At at) {}
