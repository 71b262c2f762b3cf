@NullMarked
package org.sunkeeper.persistence.models;

import org.jspecify.annotations.NullMarked;
