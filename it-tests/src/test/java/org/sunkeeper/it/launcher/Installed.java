package org.sunkeeper.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sunkeeper.ejb.input.JsonText.JSON;

import jakarta.json.JsonString;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sunkeeper.analytics.SharedData;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.it.rig.Scratch;

/** The archive, unpacked outside the checkout, and run as the Dockerfile runs it. */
final class Installed {
  private final Path home;
  private final List<String> dockerfile;

  Installed() throws Exception {
    Path folder = Files.createDirectory(Scratch.folder().resolve("my programs"));
    run(
        "tar",
        "-xzf",
        SharedData.checkout().resolve("launcher/target/sunkeeper.tar.gz").toString(),
        "-C",
        folder.toString());
    home = folder.resolve("sunkeeper");
    dockerfile = Files.readAllLines(SharedData.checkout().resolve("docker/Dockerfile"));
  }

  static void run(String... command) throws Exception {
    assertThat(
            new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .waitFor())
        .as(String.join(" ", command))
        .isZero();
  }

  static void signal(String name, ProcessHandle process) throws Exception {
    run("sh", "-c", "kill -" + name + " " + process.pid());
  }

  Product start(Path data, int port, Map<String, String> more) throws IOException {
    return command(data, port, more, instruction("CMD").toArray(String[]::new));
  }

  Product command(Path data, int port, Map<String, String> more, String... arguments)
      throws IOException {
    return new Product(
        asOrdinaryUser(instruction("ENTRYPOINT")), data, port, environment(more), arguments);
  }

  Product healthCheck(Product of) throws IOException {
    return new Product(
        asOrdinaryUser(instruction("HEALTHCHECK")), of.data(), of.port(), environment(Map.of()));
  }

  private Map<String, String> environment(Map<String, String> more) {
    Map<String, String> environment = new HashMap<>(more);
    dockerfile.stream()
        .filter(line -> line.startsWith("ENV "))
        .map(line -> line.substring(4).split("="))
        .forEach(pair -> environment.put(pair[0], pair[1]));
    return environment;
  }

  private List<String> instruction(String name) {
    String line =
        dockerfile.stream().filter(one -> one.startsWith(name + " ")).findFirst().orElseThrow();
    return JSON
        .createReader(new StringReader(line.substring(line.indexOf('['))))
        .readArray()
        .getValuesAs(JsonString::getString)
        .stream()
        .map(word -> word.replace("/opt/sunkeeper", home.toString()))
        .toList();
  }

  /** Under root that user cannot write to the program's folder either. */
  private static List<String> asOrdinaryUser(List<String> command) {
    return !System.getProperty("user.name").equals("root")
        ? command
        : Stream.concat(
                Stream.of("setpriv", "--reuid=65534", "--regid=65534", "--clear-groups"),
                command.stream())
            .toList();
  }
}
