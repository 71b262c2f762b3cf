package org.sunkeeper.it;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.sunkeeper.persistence.time.SystemClock;

/** The time comes from the injected clock, so that a test can move it. */
class OneClockTest {
  private static final Pattern READS_SYSTEM_TIME =
      Pattern.compile(
          String.join(
              "|",
              "java\\.time\\..*\\.now\\((java\\.time\\.ZoneId)?\\)",
              "java\\.time\\.(Clock|InstantSource)\\.(system|tick[A-Z]).*",
              "java\\.lang\\.System\\.currentTimeMillis\\(\\)",
              "java\\.util\\.(Date|GregorianCalendar)\\.<init>\\(\\)",
              "java\\.util\\.Calendar\\.getInstance.*"));

  @Test
  void onlyTheSystemClockReadsTheSystemsTime() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.sunkeeper.launcher..")
        .and()
        .doNotBelongToAnyOf(SystemClock.class)
        .should()
        .accessTargetWhere(
            DescribedPredicate.describe("the system's time is read", OneClockTest::readsSystemTime))
        .check(ArchitectureTest.PRODUCT);
  }

  /** A released member that has no clock to ask may read it once deprecated, but has no caller. */
  private static boolean readsSystemTime(JavaAccess<?> access) {
    boolean throughDeprecated =
        access.getTargetOwner().getPackageName().startsWith("org.sunkeeper")
            && access
                .getTarget()
                .resolveMember()
                .filter(
                    member ->
                        member instanceof JavaCodeUnit code
                            && code.isAnnotatedWith(Deprecated.class)
                            && code.getAccessesFromSelf().stream()
                                .anyMatch(OneClockTest::readsDirectly))
                .isPresent();
    return (readsDirectly(access) || throughDeprecated)
        && !access.getOrigin().isAnnotatedWith(Deprecated.class);
  }

  private static boolean readsDirectly(JavaAccess<?> access) {
    return READS_SYSTEM_TIME.matcher(access.getTarget().getFullName()).matches();
  }
}
