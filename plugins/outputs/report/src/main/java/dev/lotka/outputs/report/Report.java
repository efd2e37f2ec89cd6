package dev.lotka.outputs.report;

import dev.lotka.api.output.Destination;
import dev.lotka.api.output.Output;
import dev.lotka.api.output.Run;
import dev.lotka.api.plugin.Offer;
import dev.lotka.outputs.report.templates.JtereportGenerated;
import gg.jte.html.OwaspHtmlTemplateOutput;
import gg.jte.output.WriterOutput;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import org.pf4j.Extension;

/** Writes {@code report.html}: one file that needs no network. */
@Extension
@Offer(
    name = "report",
    help = "report.html, with the claims, the model, and each step's figures and tables")
public final class Report implements Output {
  @Override
  public Stage stage() {
    return Stage.INDEX;
  }

  @Override
  @SuppressWarnings("NullAway") // the generated template takes null for no interceptor
  public void write(Run run, Destination destination) throws IOException {
    Page page = Page.of(run, destination);
    destination.write(
        "report.html",
        out -> {
          Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
          JtereportGenerated.render(
              new OwaspHtmlTemplateOutput(new WriterOutput(writer)), null, page);
          writer.flush();
        });
  }
}
