package org.fierz.studies.accuracy;

import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;

/** What one colour order gave in one bin of a scan. */
public record Accuracy(
    Scan.Bin bin, ColourOrder order, Definition definition, RatioStatistics ratio) {}
