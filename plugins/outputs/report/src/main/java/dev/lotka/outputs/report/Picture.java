package dev.lotka.outputs.report;

import java.util.List;

/**
 * One figure on the page.
 *
 * @param image the address of its still image; empty if none was drawn
 * @param data what the page's script needs to make it interactive, as JSON; empty if it is not
 * @param files the figure in each format
 */
public record Picture(
    String name, String image, String data, boolean spatial, List<String> files) {}
