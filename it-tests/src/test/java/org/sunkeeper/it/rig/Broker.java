package org.sunkeeper.it.rig;

import static org.assertj.core.api.Assertions.assertThat;

import com.hivemq.client.mqtt.MqttClient;
import com.hivemq.client.mqtt.datatypes.MqttQos;
import com.hivemq.client.mqtt.mqtt3.Mqtt3BlockingClient;
import io.moquette.broker.Server;
import io.moquette.broker.config.MemoryConfig;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.sunkeeper.ejb.input.JsonText;
import org.sunkeeper.launcher.EmbeddedPostgres;

/** A real MQTT broker on loopback, with TLS and one login. */
public final class Broker implements AutoCloseable {
  public static final String LOGIN = "logger";
  public static final String PASSWORD = "only for this broker";

  private final Path folder;
  private final int plainPort;
  private final int tlsPort;
  private Server server;

  public Broker() throws Exception {
    folder = Scratch.folder();
    plainPort = EmbeddedPostgres.freePort();
    tlsPort = EmbeddedPostgres.freePort();
    keytool("-genkeypair", "-keyalg", "RSA", "-dname", "CN=127.0.0.1", "-ext", "san=ip:127.0.0.1");
    keytool("-exportcert", "-rfc", "-file", folder.resolve("broker.pem").toString());
    start();
  }

  private void keytool(String... arguments) throws Exception {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(),
                "-alias",
                "broker",
                "-storetype",
                "JKS",
                "-keystore",
                folder.resolve("keys").toString(),
                "-storepass",
                PASSWORD,
                "-keypass",
                PASSWORD));
    command.addAll(List.of(arguments));
    assertThat(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile())
                .start()
                .waitFor())
        .isZero();
  }

  /** It remembers nothing of before. */
  public void start() throws IOException {
    Properties settings = new Properties();
    settings.putAll(
        Map.of(
            "host",
            "127.0.0.1",
            "port",
            "" + plainPort,
            "ssl_port",
            "" + tlsPort,
            "jks_path",
            folder.resolve("keys").toString(),
            "key_store_password",
            PASSWORD,
            "key_manager_password",
            PASSWORD,
            "allow_anonymous",
            "false",
            "persistence_enabled",
            "false",
            "data_path",
            folder.toString(),
            "telemetry_enabled",
            "false"));
    server = new Server();
    server.startServer(
        new MemoryConfig(settings),
        List.of(),
        null,
        (client, login, password) ->
            LOGIN.equals(login)
                && Arrays.equals(password, PASSWORD.getBytes(StandardCharsets.UTF_8)),
        null);
  }

  public void publish(String topic, String payload) {
    Mqtt3BlockingClient client =
        MqttClient.builder()
            .useMqttVersion3()
            .identifier("publisher")
            .serverHost("127.0.0.1")
            .serverPort(plainPort)
            .buildBlocking();
    client
        .connectWith()
        .simpleAuth()
        .username(LOGIN)
        .password(PASSWORD.getBytes(StandardCharsets.UTF_8))
        .applySimpleAuth()
        .send();
    client
        .publishWith()
        .topic(topic)
        .qos(MqttQos.AT_LEAST_ONCE)
        .payload(payload.getBytes(StandardCharsets.UTF_8))
        .send();
    client.disconnect();
  }

  public String certificate() throws IOException {
    return Files.readString(folder.resolve("broker.pem"));
  }

  @Override
  public void close() {
    server.stopServer();
  }

  /** Points a site at this broker. */
  public void subscribe(TestSite site, String password, String certificate) {
    site.api()
        .put(
            site.path("mqtt"),
            JsonText.JSON
                .createObjectBuilder()
                .add("host", "127.0.0.1")
                .add("port", tlsPort)
                .add("topic", "plant/#")
                .add("login", LOGIN)
                .add("password", password)
                .add("certificate", certificate)
                .build()
                .toString())
        .object();
  }
}
