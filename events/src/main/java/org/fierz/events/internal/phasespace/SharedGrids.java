package org.fierz.events.internal.phasespace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What the mappings of one run have in common, by all that sets them apart. For one thread. */
public final class SharedGrids {
  final Map<ChainGrids.Shape, ChainGrids> chains = new HashMap<>();
  final Map<List<?>, RecursiveMapping.Tree> trees = new HashMap<>();
}
