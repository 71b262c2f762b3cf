@NullMarked
package org.sunkeeper.web.models;

import org.jspecify.annotations.NullMarked;
