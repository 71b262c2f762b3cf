package org.sunkeeper.analytics.models;

/** One row to learn from, in one of two classes. */
public record Example(double[] features, boolean positive) {}
