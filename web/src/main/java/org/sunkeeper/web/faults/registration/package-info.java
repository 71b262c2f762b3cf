/** What an array's clear days say of its settings, on its page and as routes. */
@NullMarked
package org.sunkeeper.web.faults.registration;

import org.jspecify.annotations.NullMarked;
