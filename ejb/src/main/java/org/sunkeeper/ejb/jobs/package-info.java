@NullMarked
package org.sunkeeper.ejb.jobs;

import org.jspecify.annotations.NullMarked;
