package dev.lotka.dist;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A standalone Spark cluster on 127.0.0.1, from the jars of the executor's download. */
final class Cluster implements AutoCloseable {
  private static final String HOST = "127.0.0.1";

  private final Path home;
  private final int port = freePort();
  private final List<Process> processes = new ArrayList<>();

  /** Starts a master that has no worker yet. */
  Cluster(Path sparkJars, Path home) throws IOException, InterruptedException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    try (Stream<Path> spark = Files.list(sparkJars);
        Stream<Path> host = Files.list(Product.HOME.resolve("lib"))) {
      for (Path jar :
          Stream.concat(spark, host.filter(file -> file.toString().matches(".*/slf4j-[^/]*")))
              .toList()) {
        if (Files.notExists(jars.resolve(jar.getFileName()))) {
          Files.copy(jar, jars.resolve(jar.getFileName()));
        }
      }
    }
    Process master = start("master.Master", "--port", port);
    while (!listens()) {
      assertThat(master.isAlive()).as(Files.readString(home.resolve("0.log"))).isTrue();
      Thread.sleep(100);
    }
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  String url() {
    return "spark://" + HOST + ":" + port;
  }

  /** A worker with one core. */
  record Node(Process process, Path folder) {
    /** Whether a task has arrived, since the first one fetches the shipment. */
    boolean hasWorked() throws IOException {
      try (Stream<Path> files = Files.walk(folder, 3)) {
        return files.anyMatch(file -> file.endsWith("lotka"));
      } catch (UncheckedIOException changedMeanwhile) {
        return false;
      }
    }
  }

  Node addWorker() throws IOException {
    Path folder = Files.createDirectory(home.resolve("worker-" + processes.size()));
    return new Node(
        start("worker.Worker", "--cores", 1, "--memory", "1g", "--work-dir", folder, url()),
        folder);
  }

  private Process start(String role, Object... arguments) throws IOException {
    ProcessBuilder command =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java"),
                        "-Xmx256m",
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.io.tmpdir=" + home,
                        "-Dspark.master.rest.enabled=false",
                        "-cp",
                        home.resolve("jars") + "/*",
                        "org.apache.spark.deploy." + role,
                        "--host",
                        HOST,
                        "--webui-port",
                        0),
                    Arrays.stream(arguments))
                .map(Object::toString)
                .toList());
    command
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST));
    Process process =
        command
            .redirectErrorStream(true)
            .redirectOutput(home.resolve(processes.size() + ".log").toFile())
            .start();
    processes.add(process);
    return process;
  }

  private boolean listens() {
    try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return probe.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }

  /** Ends a process and those that it started at once, as a power cut would. */
  static void kill(Process process) {
    List<ProcessHandle> all =
        Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    all.forEach(ProcessHandle::destroyForcibly);
    process.onExit().join();
  }

  @Override
  public void close() {
    processes.forEach(Cluster::kill);
  }
}
