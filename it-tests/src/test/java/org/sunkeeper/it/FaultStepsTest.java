package org.sunkeeper.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.Internal;
import org.sunkeeper.analytics.SharedData;

/** The shape of the physics and of the fault analysis in analytics. */
class FaultStepsTest {
  private static final String FAULTS = "org.sunkeeper.analytics.faults";

  private static final List<String> STEPS =
      Stream.of(
              "conditions",
              "expected",
              "survey",
              "controls",
              "shape",
              "strings",
              "shade",
              "filter",
              "reference",
              "voltage",
              "hmm")
          .map(step -> FAULTS + "." + step)
          .toList();

  private static final JavaClasses ANALYTICS =
      new ClassFileImporter().importPath(SharedData.checkout().resolve("analytics/target/classes"));

  @Test
  void aStepKnowsNeitherALaterStepNorThePackageThatRunsThem() {
    for (int at = 0; at < STEPS.size(); at++) {
      String[] later =
          Stream.concat(
                  STEPS.stream().skip(at + 1),
                  Stream.of(FAULTS, FAULTS + ".blocks", FAULTS + ".paper"))
              .toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(STEPS.get(at))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(later)
          .check(ANALYTICS);
    }
  }

  @Test
  void aStepShowsItsResultOnlyThroughMethods() {
    fields()
        .that()
        .areDeclaredInClassesThat()
        .resideInAnyPackage(STEPS.toArray(String[]::new))
        .and()
        .areNotStatic()
        .should()
        .bePrivate()
        .andShould()
        .beFinal()
        .check(ANALYTICS);
  }

  @Test
  void theStepsAreNotOffered() {
    classes()
        .that()
        .resideInAnyPackage(STEPS.toArray(String[]::new))
        .and()
        .arePublic()
        .and()
        .areTopLevelClasses()
        .should()
        .beAnnotatedWith(Internal.class)
        .check(ANALYTICS);
  }

  @Test
  void theSolarPhysicsKnowsNoFeature() {
    classes()
        .that()
        .resideInAPackage("..analytics.solar")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("..analytics.solar", "java..", "org.jspecify..", "net.e175.klaus..")
        .check(ANALYTICS);
  }
}
