@NullMarked
package org.sunkeeper.ejb.mail;

import org.jspecify.annotations.NullMarked;
