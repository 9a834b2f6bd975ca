package org.fierz.cli.submit;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Terminal;

/** Queues what a job folder lacks, and follows it. The files say what is done, not the queue. */
record Submission(
    BatchSystem system, JobFolder folder, Resources resources, Client client, Terminal terminal) {
  private static final String SCRIPT = "submit.sh";
  private static final long FIRST_PAUSE_MILLIS = 500;
  private static final long LONGEST_PAUSE_MILLIS = 30_000;
  private static final int MOST_FAILED_QUERIES = 10;
  private static final int LONGEST_LIST = 200;

  /** The states of the folder's jobs that have not ended, with their numbers. */
  Map<String, Integer> queue() throws IOException, InterruptedException {
    Map<String, Integer> states = new TreeMap<>();
    for (String line : client.call(system.query(folder.jobName()))) {
      // With SLURM_CLUSTERS, squeue puts the cluster's name above its jobs.
      if (!line.startsWith("CLUSTER:")) {
        states.merge(system.state(line), 1, Integer::sum);
      }
    }
    return states;
  }

  /**
   * Whether the output is there and whole. Its parts may have been removed, but then all of them.
   */
  boolean isDone(JobFolder.Missing missing) throws IOException, InterruptedException {
    return folder.isMerged(client)
        && (missing.parts().isEmpty() || folder.absentParts().size() == folder.jobs());
  }

  /** Writes the script that submits the missing jobs. */
  Path prepare(JobFolder.Missing missing) {
    folder.write(
        SCRIPT,
        """
        #!/usr/bin/env bash
        # Queues the missing jobs. Each "fierz submit" rewrites this file; you may also run it yourself.
        set -eo pipefail
        cd "$(dirname "$0")"

        """
            + system.prepare(folder, missing, resources));
    return folder.resolve(SCRIPT);
  }

  /** Submits what is missing, unless jobs of this folder are still queued. */
  void submit() throws IOException, InterruptedException {
    try (FileChannel lock =
        FileChannel.open(folder.lockFile(), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      claim(lock);
      Map<String, Integer> queue = queue();
      if (!queue.isEmpty()) {
        terminal.note(
            "submitted nothing, since jobs are still queued (%s); run this again when they have ended"
                .formatted(describe(queue)));
        return;
      }
      JobFolder.Missing missing = folder.missing();
      if (isDone(missing)) {
        terminal.note("nothing is missing; the result is " + folder.output());
        return;
      }
      folder.clear(missing);
      client.call(List.of(prepare(missing).toString()));
      terminal.note(
          "submitted %s; to cancel: %s"
              .formatted(describe(missing), system.cancellation(folder.jobName())));
    }
  }

  private void claim(FileChannel lock) {
    try {
      if (lock.tryLock() == null) {
        throw new InvalidInputException("another fierz submit is at work on " + folder.path());
      }
    } catch (IOException noLocks) {
      // Some cluster file systems have no locks. The look at the queue still guards all but a race.
    }
  }

  String describe(JobFolder.Missing missing) {
    return (missing.grids() ? "the grids, " : "")
        + (missing.parts().isEmpty() ? "" : parts(missing.parts()) + " and ")
        + "the merge";
  }

  private String parts(List<Integer> numbers) {
    String list = Slurm.ranges(numbers);
    return (numbers.size() == 1 ? "part " : "parts ")
        + (list.length() > LONGEST_LIST ? list.substring(0, LONGEST_LIST) + "..." : list)
        + " of "
        + folder.jobs();
  }

  private static String describe(Map<String, Integer> queue) {
    StringJoiner text = new StringJoiner(", ");
    queue.forEach((state, count) -> text.add(count + " " + state));
    return text.toString();
  }

  /** Reports each change until no job of the folder is left in the queue. */
  void await() throws IOException, InterruptedException {
    String shown = "";
    int failures = 0;
    for (long pause = FIRST_PAUSE_MILLIS;
        ;
        pause = Math.min(LONGEST_PAUSE_MILLIS, pause * 11 / 10)) {
      try {
        Map<String, Integer> queue = queue();
        if (queue.isEmpty()) {
          return;
        }
        failures = 0;
        int done = folder.jobs() - folder.absentParts().size();
        String status = "%d of %d parts done; %s".formatted(done, folder.jobs(), describe(queue));
        if (!status.equals(shown)) {
          terminal.note(status);
          shown = status;
        }
      } catch (InvalidInputException busy) {
        if (++failures == MOST_FAILED_QUERIES) {
          throw new InvalidInputException(busy.getMessage() + "; the jobs go on", busy);
        }
      }
      Thread.sleep(pause);
    }
  }

  /** Names the first step that failed, with its last words. */
  String failure() throws IOException {
    List<Integer> absent = folder.absentParts();
    String step = "the merge";
    Path log = folder.log("merge");
    if (folder.lacksGrids()) {
      step = "adapting the grids";
      log = folder.log("grids");
    } else if (!absent.isEmpty()) {
      step = parts(absent);
      log = folder.log("part-" + absent.get(0));
    }
    List<String> lines =
        Files.exists(log) ? JobFolder.read(log).strip().lines().toList() : List.of();
    String last =
        lines.isEmpty() ? "" : " " + log + " ends in \"" + lines.get(lines.size() - 1) + "\".";
    return "%s failed.%s See also %s. The same command submits what is missing."
        .formatted(step, last, folder.resolve(system.log()));
  }
}
