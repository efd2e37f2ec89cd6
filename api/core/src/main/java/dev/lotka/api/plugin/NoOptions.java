package dev.lotka.api.plugin;

/** The options of an extension that has none. */
public record NoOptions() {}
