package org.sunkeeper.it;

import org.junit.platform.suite.api.IncludeClassNamePatterns;
import org.junit.platform.suite.api.IncludeTags;
import org.junit.platform.suite.api.SelectPackages;
import org.junit.platform.suite.api.Suite;
import org.sunkeeper.it.rig.Product;

/** The tests that need a server unlike the shared one. They run beside the other lane. */
@Suite
@SelectPackages("org.sunkeeper.it")
@IncludeClassNamePatterns(".*IT")
@IncludeTags(Product.OWN_SERVER)
class OwnServerLane {}
