package org.sunkeeper.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noMethods;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.lang.ArchCondition;
import jakarta.ejb.Stateless;
import org.junit.jupiter.api.Test;
import org.sunkeeper.ejb.input.Fields;

/** JSON stays at the edge: routes and pages read it into records, and write records as it. */
class UseCaseTypesTest {

  @Test
  void useCasesTakeAndReturnNoJson() {
    noMethods()
        .that()
        .arePublic()
        .and()
        .areDeclaredInClassesThat()
        .areAnnotatedWith(Stateless.class)
        .should(
            ArchCondition.from(
                DescribedPredicate.describe("take or return JSON", UseCaseTypesTest::namesJson)))
        .check(ArchitectureTest.PRODUCT);
  }

  /** Type arguments count too, as in a list of documents. */
  private static boolean namesJson(JavaMethod method) {
    return method.getAllInvolvedRawTypes().stream()
        .anyMatch(
            type ->
                type.getPackageName().startsWith("jakarta.json")
                    || type.isEquivalentTo(Fields.class));
  }
}
