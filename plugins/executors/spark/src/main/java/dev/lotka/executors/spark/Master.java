package dev.lotka.executors.spark;

import dev.lotka.api.plugin.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Where Spark runs.
 *
 * @param url as Spark knows it
 * @param ownAddress this machine's address on the way there, at which workers call back
 */
record Master(String url, String ownAddress) {
  private static final String SCHEME = "spark://";
  private static final int CONNECT_MILLIS = 5000;

  /**
   * Checks an address, and that something listens there; Spark itself would try for a minute.
   *
   * @throws Refusal if not
   */
  static Master at(String url) {
    if (url.matches("local(\\[(\\*|[1-9]\\d{0,3})])?")) {
      return new Master(url, InetAddress.getLoopbackAddress().getHostAddress());
    }
    Set<String> reasons = new LinkedHashSet<>();
    for (URI candidate : candidates(url)) {
      try (Socket probe = new Socket()) {
        probe.connect(
            new InetSocketAddress(candidate.getHost(), candidate.getPort()), CONNECT_MILLIS);
        return new Master(url, probe.getLocalAddress().getHostAddress());
      } catch (UnknownHostException e) {
        reasons.add("the host " + candidate.getHost() + " is unknown");
      } catch (IOException e) {
        reasons.add(String.valueOf(e.getMessage()));
      }
    }
    throw new Refusal(
        "the Spark master at "
            + url
            + " cannot be reached ("
            + String.join("; ", reasons)
            + "); check the address, and that the master runs");
  }

  /** A master may have stand-bys, after commas. */
  private static List<URI> candidates(String url) {
    try {
      List<URI> all =
          Arrays.stream(url.replaceFirst("^" + SCHEME, "").split(",", -1))
              .map(place -> URI.create(SCHEME + place))
              .toList();
      if (url.startsWith(SCHEME) && all.stream().allMatch(Master::isHostAndPort)) {
        return all;
      }
    } catch (IllegalArgumentException malformed) {
      // The refusal below shows the right form.
    }
    throw new Refusal(
        "'"
            + url
            + "' is no address of Spark; write spark=local[2] for two cores of this machine, or"
            + " spark=spark://host:port for a cluster");
  }

  private static boolean isHostAndPort(URI place) {
    return place.getPort() > 0
        && place.getPort() <= 0xffff
        && place.toString().equals(SCHEME + place.getHost() + ":" + place.getPort());
  }

  boolean isLocal() {
    return !url.startsWith(SCHEME);
  }

  @Override
  public String toString() {
    return "Spark at " + url;
  }
}
