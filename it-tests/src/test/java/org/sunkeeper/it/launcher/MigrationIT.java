package org.sunkeeper.it.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.sql.Connection;
import java.sql.ResultSet;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.postgresql.ds.PGSimpleDataSource;
import org.sunkeeper.it.rig.Product;
import org.sunkeeper.launcher.Database;
import org.sunkeeper.persistence.schema.Schema;

class MigrationIT {
  @Test
  void rowsFromBeforeSoilingAreKeptAndAnalysedAgain() throws Exception {
    Database server = Product.shared().database();
    try (Connection connection = server.connect()) {
      connection.createStatement().execute("create database older");
    }
    PGSimpleDataSource older = new PGSimpleDataSource();
    older.setUrl(server.url().replaceFirst("postgres$", "older"));
    older.setUser(server.user());
    older.setPassword(server.password());
    Flyway.configure()
        .dataSource(older)
        .locations("classpath:org/sunkeeper/migrations")
        .target("2")
        .load()
        .migrate();

    try (Connection connection = older.getConnection()) {
      connection
          .createStatement()
          .execute(
              """
              insert into site values (1, 'roof', 'Roof', 40, -3, 'UTC', 'EUR', 0.1, false);
              insert into installation values (1, 1, 'east', 'East', 'PV_ARRAY', '{}', 0, 0);
              insert into model_version values
                (1, 1, 1, true, false, now(), '', 'SIMULATED', null, null, null, 0, 1, '{}', '{}', '{}', 'model');
              insert into pv_day values
                (1, '2024-06-01', 12.5, 13, 0.9, null, '{}', true, true, '', now(), null, null, null);
              insert into job values (gen_random_uuid(), 1, 'node', 'DONE', 100, '{}', now());
              """);

      Schema.migrate(older);

      ResultSet rows =
          connection
              .createStatement()
              .executeQuery(
                  """
                  select concat_ws(' ', purpose, in_use, encode(content, 'escape'), energy_kwh, level, state, changed_days.site_id)
                  from model_version, pv_day, job, changed_days
                  """);
      assertThat(rows.next()).isTrue();
      assertThat(rows.getString(1)).isEqualTo("MAIN t model 12.5 NaN DONE 1");
    }
  }
}
