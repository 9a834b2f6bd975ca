package org.fierz.cli.submit;

import java.util.List;
import java.util.Map;

/** What differs between batch systems. */
interface BatchSystem {
  /** Refuses what this system has no counterpart for. */
  void check(Resources resources, Map<String, String> environment);

  /** Writes any files that the system needs, and returns the shell commands that submit them. */
  String prepare(JobFolder folder, JobFolder.Missing missing, Resources resources);

  /** A command that prints a line for each job of this name that has not ended. */
  List<String> query(String jobName);

  /** A word or two for a line that {@link #query} printed. */
  String state(String line);

  /** The command with which the user takes the jobs out of the queue. */
  String cancellation(String jobName);

  /** The file in the job folder in which the system says why it ended a job. */
  String log();
}
