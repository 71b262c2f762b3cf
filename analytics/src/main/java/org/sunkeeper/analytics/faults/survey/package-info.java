@NullMarked
package org.sunkeeper.analytics.faults.survey;

import org.jspecify.annotations.NullMarked;
