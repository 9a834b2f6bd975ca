package org.fierz.cli.accuracy;

/** Prints the outcomes as they come, so that a long series shows its early processes at once. */
interface AccuracyReport {
  void add(StudiedProcess outcome);

  void finish();
}
