package dev.lotka.host.cli;

import dev.lotka.api.executor.Outage;
import dev.lotka.api.plugin.Refusal;
import dev.lotka.host.Engine;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The command line. */
@Command(
    name = "lotka",
    description = "Analyses population models.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    versionProvider = Main.Version.class,
    subcommands = RunCommand.class)
public class Main {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int WRONG_INPUT = 2;
  static final int CLAIM_FAILS = 3;

  final Terminal terminal;

  /** What the command has loaded. */
  final List<Engine> loaded = new ArrayList<>();

  @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show stack traces.")
  boolean debug;

  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"Lotka " + Engine.version()};
    }
  }

  /** With the commands other than {@code run}, which picocli takes a tenth of a second to read. */
  @Command(
      subcommands = {
        CheckCommand.class,
        ListCommand.class,
        DescribeCommand.class,
        SchemaCommand.class,
        NewCommand.class,
        PackCommand.class,
        ConvertCommand.class
      })
  public static final class Whole extends Main {
    /** For picocli, which makes the completion script from an instance. */
    public Whole() {
      this(Terminal.NONE);
    }

    private Whole(Terminal terminal) {
      super(terminal);
    }
  }

  private static Main of(Terminal terminal, String... arguments) {
    return arguments.length > 0 && arguments[0].equals("run")
        ? new Main(terminal)
        : new Whole(terminal);
  }

  private Main(Terminal terminal) {
    this.terminal = terminal;
  }

  /** The plugins stay open to the end, since their libraries may have shutdown hooks. */
  public static void main(String[] arguments) {
    System.exit(
        of(Terminal.detect(), arguments)
            .run(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
  }

  /** Runs a command, and returns its exit status. */
  public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
    Main main = of(Terminal.NONE, arguments);
    try {
      return main.run(out, err, arguments);
    } finally {
      main.loaded.forEach(Engine::close);
    }
  }

  private int run(PrintWriter out, PrintWriter err, String... arguments) {
    int status =
        new CommandLine(this)
            .setOut(out)
            .setErr(err)
            .setExpandAtFiles(false)
            .setExecutionExceptionHandler((problem, command, parsed) -> report(problem, err))
            .execute(arguments);
    out.flush();
    err.flush();
    return status;
  }

  private int report(Exception problem, PrintWriter err) {
    if (problem instanceof Refusal) {
      err.println(problem.getMessage());
    } else if (problem instanceof Outage) {
      err.println(
          problem.getMessage()
              + "\nNo result was replaced. The same command goes on from the finished chunks.");
    } else if (problem instanceof IOException) {
      err.println(
          "a file could not be written: "
              + problem.getMessage()
              + (problem instanceof java.nio.file.AccessDeniedException
                  ? ": permission denied"
                  : ""));
    } else {
      err.println("Lotka has a bug: " + problem + (debug ? "" : "; --debug shows where"));
    }
    if (debug) {
      problem.printStackTrace(err);
    }
    return problem instanceof Refusal ? WRONG_INPUT : FAILED;
  }
}
