package dev.lotka.host.authoring;

import dev.lotka.host.option.Declaration;
import dev.lotka.host.plugin.Catalog;
import dev.lotka.host.plugin.Kind;
import java.util.List;

/** The options of the installed solvers and analyses, as a page of Markdown. */
public final class Reference {
  private Reference() {}

  public static String of(Catalog catalog) {
    StringBuilder page =
        new StringBuilder(
            "# Reference of options\n\n"
                + "Written by `lotka schema --markdown` from the plugins' declarations. A number"
                + " may be an expression in parameters.\n");
    for (Kind kind : List.of(Kind.SOLVER, Kind.ANALYSIS)) {
      page.append("\n## The ").append(kind.plural()).append('\n');
      Declaration.ofAll(catalog.of(kind))
          .forEach(
              (offered, declaration) -> {
                page.append("\n### `")
                    .append(offered.name())
                    .append("`\n\n")
                    .append(text((offered.help() + ". " + offered.method()).strip()))
                    .append('\n');
                if (!declaration.keys().isEmpty()) {
                  page.append("\n| option | type | default | meaning |\n|---|---|---|---|\n");
                }
                declaration
                    .keys()
                    .forEach(
                        key ->
                            page.append(
                                "| `"
                                    + key.name()
                                    + "` | "
                                    + text(key.type().description())
                                    + " | "
                                    + (key.required()
                                        ? "required"
                                        : key.byDefault().isEmpty()
                                            ? ""
                                            : "`" + key.byDefault() + "`")
                                    + " | "
                                    + text(key.help())
                                    + " |\n"));
              });
    }
    return page.toString();
  }

  private static String text(String plain) {
    return plain.replaceAll("[\\\\|*<`]", "\\\\$0");
  }
}
