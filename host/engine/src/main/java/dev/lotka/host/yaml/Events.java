package dev.lotka.host.yaml;

import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;

/**
 * Jackson's YAML parser, opened up: its tokens hide a scalar's anchor and whether it was quoted.
 */
final class Events extends YAMLParser {
  private Events(IOContext context, LoaderOptions options, Reader reader) {
    super(context, 0, 0, options, null, reader);
  }

  static Events of(String text) throws IOException {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Source.SIZE_LIMIT);
    YAMLFactory factory =
        new YAMLFactory() {
          private static final long serialVersionUID = 1;

          @Override
          protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new Events(context, options, reader);
          }
        };
    return (Events) factory.createParser(new StringReader(text));
  }

  /** The event behind the current token. */
  Event event() {
    return _lastEvent;
  }
}
