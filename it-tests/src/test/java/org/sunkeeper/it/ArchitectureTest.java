package org.sunkeeper.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import jakarta.annotation.security.PermitAll;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ejb.Singleton;
import jakarta.ejb.Stateless;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;

class ArchitectureTest {
  static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importPaths(
              Stream.of("analytics", "persistence", "ejb", "batch", "web", "launcher")
                  .map(module -> SharedData.checkout().resolve(module + "/target/classes"))
                  .toList());

  @Test
  void importsPointOneWay() {
    layeredArchitecture()
        .consideringOnlyDependenciesInLayers()
        .layer("analytics")
        .definedBy("org.sunkeeper.analytics..")
        .layer("persistence")
        .definedBy("org.sunkeeper.persistence..")
        .layer("ejb")
        .definedBy("org.sunkeeper.ejb..")
        .layer("batch")
        .definedBy("org.sunkeeper.batch..")
        .layer("web")
        .definedBy("org.sunkeeper.web..")
        .layer("launcher")
        .definedBy("org.sunkeeper.launcher..")
        .whereLayer("analytics")
        .mayNotAccessAnyLayer()
        .whereLayer("launcher")
        .mayNotAccessAnyLayer()
        .whereLayer("persistence")
        .mayOnlyAccessLayers("analytics")
        .whereLayer("ejb")
        .mayOnlyAccessLayers("persistence", "analytics")
        .whereLayer("batch")
        .mayOnlyAccessLayers("ejb")
        .whereLayer("web")
        .mayOnlyAccessLayers("ejb", "analytics")
        .check(PRODUCT);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.sunkeeper.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void analyticsKnowsNoContainerAndNoSql() {
    noClasses()
        .that()
        .resideInAPackage("org.sunkeeper.analytics..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("jakarta..", "java.sql..", "org.hibernate..")
        .check(PRODUCT);
  }

  @Test
  void packagesAreNamedForFeatures() {
    noClasses()
        .should()
        .resideInAnyPackage("..util..", "..common..", "..impl..", "..dto..")
        .check(PRODUCT);
  }

  @Test
  void everyEjbSaysWhoMayCallIt() {
    classes()
        .that()
        .areAnnotatedWith(Stateless.class)
        .or()
        .areAnnotatedWith(Singleton.class)
        .should()
        .beAnnotatedWith(RolesAllowed.class)
        .orShould()
        .beAnnotatedWith(PermitAll.class)
        .check(PRODUCT);
  }

  @Test
  void pagesAndRoutesCannotGoAroundTheUseCases() {
    noClasses()
        .that()
        .resideInAPackage("org.sunkeeper.web..")
        .should()
        .dependOnClassesThat(
            com.tngtech.archunit.base.DescribedPredicate.describe(
                "work below the access checks",
                type ->
                    type.getPackageName().startsWith("org.sunkeeper.ejb")
                        && type.isAnnotatedWith(ApplicationScoped.class)))
        .check(PRODUCT);
  }
}
