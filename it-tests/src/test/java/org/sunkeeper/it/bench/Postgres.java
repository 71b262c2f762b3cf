package org.sunkeeper.it.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.launcher.Database;

/** PostgreSQL's own tools, on the product's database, as baselines. */
record Postgres(Product product) {
  String run(String tool, String... arguments) {
    try {
      Database database = product.database();
      List<String> command = new ArrayList<>(List.of(tool));
      command.addAll(List.of(arguments));
      command.add(database.url().replace("jdbc:", "") + "?user=" + database.user());
      ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
      builder.environment().put("PGPASSWORD", database.password());
      Process process = builder.start();
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      assertThat(process.waitFor()).as(output).isZero();
      return output;
    } catch (IOException | InterruptedException e) {
      throw new IllegalStateException("This benchmark needs " + tool + " on the path", e);
    }
  }
}
