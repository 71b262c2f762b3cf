@NullMarked
package org.sunkeeper.persistence.jobs;

import org.jspecify.annotations.NullMarked;
