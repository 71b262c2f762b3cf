/** The page and routes of a site's MQTT subscription. */
@NullMarked
package org.sunkeeper.web.mqtt;

import org.jspecify.annotations.NullMarked;
