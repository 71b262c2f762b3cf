@NullMarked
package org.sunkeeper.ejb.models;

import org.jspecify.annotations.NullMarked;
