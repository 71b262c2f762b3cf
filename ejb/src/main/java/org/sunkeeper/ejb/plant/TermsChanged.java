package org.sunkeeper.ejb.plant;

/**
 * Fired in the transaction in which a person changes what a site's figures rest on: its prices, its
 * settings or its cleanings.
 */
public record TermsChanged(long siteId) {}
