package org.fierz.cli.accuracy;

import java.util.List;
import java.util.Map;
import org.fierz.colour.Definition;
import org.fierz.studies.accuracy.Accuracy;

/**
 * The finished study of one process.
 *
 * @param lastOrders under each definition, the first order that is the whole result
 * @param results by bin, then order, then definition
 */
record StudiedProcess(
    String process, Map<Definition, Integer> lastOrders, List<Accuracy> results) {}
