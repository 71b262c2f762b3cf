@NullMarked
package org.sunkeeper.ejb.demo;

import org.jspecify.annotations.NullMarked;
