package org.sunkeeper.launcher;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Optional;

/** Where the server listens. */
record WebAddress(InetAddress address, int port) {

  private static final HttpClient CLIENT =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

  /** Fails now, with the cause, if the server could not listen there. */
  static WebAddress free(String bind, int port) {
    if (port < 1 || port > 65_535) {
      throw new Failure("The port must be from 1 to 65535, not " + port + ".");
    }
    try (ServerSocket probe = new ServerSocket()) {
      InetAddress address = InetAddress.getByName(bind);
      probe.setReuseAddress(true);
      probe.bind(new InetSocketAddress(address, port));
      return new WebAddress(address, port);
    } catch (IOException e) {
      if (String.valueOf(e.getMessage()).contains("in use")) {
        throw new Failure("Port " + port + " is already in use. Choose another with --port.");
      }
      throw new Failure(
          "Cannot listen on "
              + bind
              + ", port "
              + port
              + ": "
              + e.getMessage()
              + ". Check --bind and --port.");
    }
  }

  URI uri() {
    InetAddress reachable =
        address.isAnyLocalAddress() ? InetAddress.getLoopbackAddress() : address;
    String host = reachable.getHostAddress();
    return URI.create(
        "http://" + (host.contains(":") ? "[" + host + "]" : host) + ":" + port + "/");
  }

  /** Empty while the server there is healthy. */
  Optional<String> illness() throws InterruptedException {
    try {
      HttpResponse<String> answer =
          CLIENT.send(
              HttpRequest.newBuilder(uri().resolve("api/v1/health"))
                  .timeout(Duration.ofSeconds(15))
                  .build(),
              HttpResponse.BodyHandlers.ofString());
      return answer.statusCode() == 200
          ? Optional.empty()
          : Optional.of(uri() + " is not healthy: " + answer.body());
    } catch (IOException e) {
      return Optional.of("Nothing answers at " + uri());
    }
  }
}
