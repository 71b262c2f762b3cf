package org.sunkeeper.ejb.intake;

import java.util.List;
import org.sunkeeper.analytics.readings.Counts;

/**
 * What became of a file.
 *
 * @param id of the import, by which it can be undone
 * @param missingColumns those that the site's sensors name and the file does not have
 */
public record Imported(long id, Counts counts, List<String> missingColumns) {}
