package org.sunkeeper.persistence.schema;

import javax.sql.DataSource;
import org.flywaydb.core.Flyway;

/** Brings the database's schema up to this release. */
public final class Schema {
  private Schema() {}

  public static void migrate(DataSource database) {
    Flyway.configure(Schema.class.getClassLoader())
        .dataSource(database)
        .locations("classpath:org/sunkeeper/migrations")
        .failOnMissingLocations(true)
        // By default Flyway would pass over those of a newer release.
        .ignoreMigrationPatterns(new String[0])
        .load()
        .migrate();
  }
}
