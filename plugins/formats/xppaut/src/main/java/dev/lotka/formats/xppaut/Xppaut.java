package dev.lotka.formats.xppaut;

import dev.lotka.api.format.Imported;
import dev.lotka.api.format.ModelFormat;
import dev.lotka.api.plugin.Offer;
import java.util.List;
import org.pf4j.Extension;

/** Reads the {@code .ode} files of XPPAUT. */
@Extension
@Offer(name = "xppaut", help = "XPPAUT's .ode files")
public final class Xppaut implements ModelFormat {
  @Override
  public List<String> endings() {
    return List.of("ode");
  }

  @Override
  public Imported read(String text) {
    return new Translation(new Declarations(Lines.of(text))).imported();
  }
}
