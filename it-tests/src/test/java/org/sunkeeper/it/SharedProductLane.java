package org.sunkeeper.it;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.platform.suite.api.AfterSuite;
import org.junit.platform.suite.api.ExcludeTags;
import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;
import org.sunkeeper.it.rig.Product;

/** The tests that share one running product, one after another. */
@Suite
@SelectPackages("org.sunkeeper.it")
@IncludeClassNamePatterns(".*IT")
@ExcludeTags(Product.OWN_SERVER)
class SharedProductLane {
  @AfterSuite
  static void everyRouteHasAnsweredAsDocumented() {
    assertThat(Product.shared().anonymous().contract().unanswered())
        .as("routes that no test has had a filled answer from")
        .isEmpty();
  }
}
