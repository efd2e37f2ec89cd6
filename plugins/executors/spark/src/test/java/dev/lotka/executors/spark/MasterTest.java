package dev.lotka.executors.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.lotka.api.plugin.Refusal;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MasterTest {
  @ParameterizedTest
  @ValueSource(strings = {"local", "local[2]", "local[*]"})
  void aLocalMasterStaysOnThisMachine(String url) {
    assertThat(Master.at(url))
        .matches(Master::isLocal)
        .extracting(Master::ownAddress)
        .isEqualTo("127.0.0.1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "local[0]",
        "local[2",
        "yarn",
        "127.0.0.1:7077",
        "spark://127.0.0.1",
        "spark://127.0.0.1:70770",
        "spark://127.0.0.1:7077/x",
        "spark://127.0.0.1:7077,",
        "spark://a b:1",
        "spark://"
      })
  void anyOtherFormIsRefusedWithTheRightOnes(String url) {
    assertThatThrownBy(() -> Master.at(url))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll(url, "spark=spark://host:port");
  }

  @Test
  void oneMasterThatListensIsEnough() throws IOException {
    try (ServerSocket open = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      ServerSocket closed = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
      closed.close();
      String gone = "spark://127.0.0.1:" + closed.getLocalPort();
      assertThatThrownBy(() -> Master.at(gone)).hasMessageContainingAll(gone, "cannot be reached");
      assertThat(Master.at(gone + ",127.0.0.1:" + open.getLocalPort()).isLocal()).isFalse();
    }
  }
}
