package org.sunkeeper.analytics.text;

import org.sunkeeper.analytics.Internal;

/** A value that a sentence can name, without knowing what it is. */
@Internal
public interface Worded {
  String words();
}
