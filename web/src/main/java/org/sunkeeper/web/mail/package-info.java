@NullMarked
package org.sunkeeper.web.mail;

import org.jspecify.annotations.NullMarked;
