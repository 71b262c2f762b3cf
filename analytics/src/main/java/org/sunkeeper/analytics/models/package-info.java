@NullMarked
package org.sunkeeper.analytics.models;

import org.jspecify.annotations.NullMarked;
