package dev.lotka.host.option;

import dev.lotka.api.option.Observations;
import dev.lotka.host.data.ObservationsReader;
import dev.lotka.host.yaml.Mistake;
import dev.lotka.host.yaml.Node;
import dev.lotka.host.yaml.Source;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The files that a pipeline names. What is read from them is written into the resolved pipeline.
 */
public final class InputFiles {
  private final Path folder;
  private final Map<Node, Node> contents = new HashMap<>();

  /** Looks for files relative to the given folder. */
  public InputFiles(Path folder) {
    this.folder = folder;
  }

  /** The text of the file that a node names. */
  public Source read(Node name, String key) {
    String path = name.scalar(key).text();
    try {
      return Use.at(name, () -> Source.read(folder.resolve(path)));
    } catch (InvalidPathException e) {
      throw new Mistake(name, "'" + path + "' cannot be the name of a file");
    }
  }

  /** Reads a table of data from the file that a node names, or from the node itself. */
  Observations observations(Node node, String key) {
    if (node instanceof Node.Mapping columns) {
      return written(columns, key);
    }
    Source source = read(node, key);
    Observations table = Use.at(node, () -> ObservationsReader.read(key, source));
    Node.Mapping columns = Node.Mapping.empty(node.position());
    for (Map.Entry<String, List<Observations.Cell>> column : table.columns().entrySet()) {
      columns =
          columns.with(
              column.getKey(),
              new Node.Sequence(
                  column.getValue().stream()
                      .<Node>map(cell -> new Node.Scalar(cell.text(), true, node.position()))
                      .toList(),
                  node.position()));
    }
    contents.put(node, columns);
    return table;
  }

  private static Observations written(Node.Mapping node, String key) {
    Map<String, List<Observations.Cell>> columns = new LinkedHashMap<>();
    for (Node.Entry entry : node.entries()) {
      List<Node> items = entry.value().list("the column " + entry.name());
      if (columns.values().stream().anyMatch(other -> other.size() != items.size())) {
        throw new Mistake(
            entry.value(), "this column is not as long as the first; write NA for a gap");
      }
      columns.put(
          entry.name(),
          IntStream.range(0, items.size())
              .mapToObj(
                  row -> new Observations.Cell(items.get(row).scalar("a cell").text(), row + 1, ""))
              .toList());
    }
    return new Observations(key, "the table", columns);
  }

  /** The contents of the table that a node named, or else the node. */
  public Node contentsOf(Node node) {
    return node instanceof Node.Scalar ? contents.getOrDefault(node, node) : node;
  }
}
