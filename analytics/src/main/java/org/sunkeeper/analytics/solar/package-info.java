/**
 * The physics of sun, sky and PV modules, as pure functions of plain numbers. It depends on no
 * other package. Angles are passed as cosines where the formulas use nothing else.
 */
@NullMarked
package org.sunkeeper.analytics.solar;

import org.jspecify.annotations.NullMarked;
