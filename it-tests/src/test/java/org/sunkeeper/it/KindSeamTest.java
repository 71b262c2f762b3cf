package org.sunkeeper.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import org.junit.jupiter.api.Test;
import org.sunkeeper.analytics.SharedData;

class KindSeamTest {
  @Test
  void whatServesEveryKindKnowsNoneOfThem() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "..ejb.kinds..",
            "..ejb.plant..",
            "..ejb.setup..",
            "..ejb.exports..",
            "..ejb.models..",
            "..web.plant..",
            "..web.setup..",
            "..web.api..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..faults..", "..yields..", "..trough..", "..heater..")
        .orShould()
        .dependOnClassesThat()
        .haveSimpleNameStartingWith("Pv")
        .check(
            new ClassFileImporter()
                .importPaths(
                    SharedData.checkout().resolve("ejb/target/classes"),
                    SharedData.checkout().resolve("web/target/classes")));
  }
}
