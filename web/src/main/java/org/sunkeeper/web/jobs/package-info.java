@NullMarked
package org.sunkeeper.web.jobs;

import org.jspecify.annotations.NullMarked;
