package org.sunkeeper.ejb.upkeep;

import static java.util.Objects.requireNonNull;

import jakarta.annotation.PostConstruct;
import jakarta.annotation.Resource;
import jakarta.annotation.security.PermitAll;
import jakarta.ejb.ConcurrencyManagement;
import jakarta.ejb.ConcurrencyManagementType;
import jakarta.ejb.Singleton;
import jakarta.ejb.Startup;
import jakarta.ejb.TransactionManagement;
import jakarta.ejb.TransactionManagementType;
import jakarta.inject.Inject;
import java.sql.SQLException;
import java.util.Arrays;
import java.util.List;
import javax.sql.DataSource;
import org.sunkeeper.analytics.models.Network;
import org.sunkeeper.analytics.washes.FirstDetectors;
import org.sunkeeper.analytics.washes.Strategy;
import org.sunkeeper.ejb.access.PersonWriter;
import org.sunkeeper.ejb.crews.Planning;
import org.sunkeeper.ejb.demo.Demo;
import org.sunkeeper.ejb.heater.HeaterModels;
import org.sunkeeper.ejb.jobs.JobRunner;
import org.sunkeeper.ejb.models.SiteWork;
import org.sunkeeper.ejb.reports.ScheduledReports;
import org.sunkeeper.persistence.access.Role;
import org.sunkeeper.persistence.readings.ChangedDays;
import org.sunkeeper.persistence.schema.Schema;

/** Makes the application ready. The server takes no request until this is done. */
@Singleton
@Startup
@PermitAll
@TransactionManagement(TransactionManagementType.BEAN)
@ConcurrencyManagement(ConcurrencyManagementType.BEAN)
public class Boot {
  private static final int DATABASE_PATIENCE_SECONDS = 5;

  @Resource(lookup = "java:/jdbc/sunkeeper-plain")
  DataSource database;

  @Inject PersonWriter people;
  @Inject JobRunner jobs;
  @Inject Demo demo;
  @Inject HeaterModels heaterModels;
  @Inject ChangedDays changedDays;
  @Inject SiteWork work;
  @Inject Planning planning;
  @Inject ScheduledReports reports;

  @PostConstruct
  void start() {
    Schema.migrate(database);
    jobs.failInterrupted();
    // Loads the native libraries, so that a machine that cannot run them fails now and says so.
    Network.medianRegression(1, 1).close();
    Arrays.stream(Strategy.values()).forEach(FirstDetectors::of);
    heaterModels.ensureFirst();
    String password = System.getenv("SUNKEEPER_ADMIN_PASSWORD");
    if (Boolean.getBoolean("sunkeeper.demo")) {
      demo.open(requireNonNull(password, "The demo needs SUNKEEPER_ADMIN_PASSWORD"));
      changedDays.siteIds().forEach(work::analyse);
      planning.planAll();
      reports.writeMissing();
    } else if (people.isEmpty()) {
      people.put(
          "admin",
          requireNonNull(password, "The first start needs SUNKEEPER_ADMIN_PASSWORD"),
          Role.ADMIN,
          List.of());
    }
  }

  public boolean isHealthy() {
    try (java.sql.Connection connection = database.getConnection()) {
      return connection.isValid(DATABASE_PATIENCE_SECONDS);
    } catch (SQLException e) {
      return false;
    }
  }
}
