/** Readings that arrive through the plant's own MQTT broker. */
@NullMarked
package org.sunkeeper.ejb.mqtt;

import org.jspecify.annotations.NullMarked;
