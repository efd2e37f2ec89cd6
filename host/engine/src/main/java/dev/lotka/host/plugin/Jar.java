package dev.lotka.host.plugin;

import java.nio.file.Path;

/** A plugin as it was found. */
public record Jar(Path path, String id, String version) {}
