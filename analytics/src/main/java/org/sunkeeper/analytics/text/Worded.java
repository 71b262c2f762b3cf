package org.sunkeeper.analytics.text;

/** A value that a sentence can name, without knowing what it is. */
public interface Worded {
  String words();
}
