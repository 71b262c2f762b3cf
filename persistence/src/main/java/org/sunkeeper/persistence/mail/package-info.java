@NullMarked
package org.sunkeeper.persistence.mail;

import org.jspecify.annotations.NullMarked;
