package org.fierz.cli.submit;

import java.util.List;
import java.util.Map;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;

/**
 * A DAG with a node for each job. Its files name no path of the user's, since their syntax cannot
 * quote every one.
 */
final class HtCondor implements BatchSystem {
  private static final String SCHEDULER_UNIVERSE = "7";

  @Override
  public void check(Resources resources, Map<String, String> environment) {
    if (resources.partition() != null) {
      throw new InvalidInputException(
          "HTCondor has no partitions; give your site's line, as in --option 'requirements = ...'");
    }
    if (resources.account() != null && !resources.account().matches("[\\w.@-]+")) {
      throw new InvalidInputException("--account is a word of letters, digits and _ . @ -");
    }
    for (String line : resources.others()) {
      if (!line.matches("\\s*\\+?[\\w.]+\\s*=.*[^\\\\]")) {
        throw new InvalidInputException(
            "--option takes a line of a submit file, as in 'request_disk = 2G', not "
                + TextInput.quote(line));
      }
    }
  }

  @Override
  public String prepare(JobFolder folder, JobFolder.Missing missing, Resources resources) {
    folder.writeOnce(
        "job.sub",
        """
        # Every node of jobs.dag is this job, with its own script. Edits are kept.
        executable = $(script)
        arguments = $(part)
        should_transfer_files = NO
        log = %s
        # A job that the system holds, as for its memory, has failed; one that you hold has not.
        periodic_remove = JobStatus == 5 && HoldReasonCode != 1
        include : resources.sub
        queue
        """
            .formatted(log()));
    folder.write("resources.sub", requests(resources));
    folder.write("jobs.dag", dag(missing));
    return "condor_submit_dag -force -batch-name " + folder.jobName() + " jobs.dag\n";
  }

  private static String requests(Resources resources) {
    StringBuilder text = new StringBuilder("# Rewritten by each \"fierz submit\".\n");
    text.append("request_cpus = ").append(resources.cpus()).append('\n');
    if (resources.megabytes() > 0) {
      text.append("request_memory = ").append(resources.megabytes()).append('\n');
    }
    if (resources.seconds() > 0) {
      text.append("allowed_execute_duration = ").append(resources.seconds()).append('\n');
      text.append("+MaxRuntime = ").append(resources.seconds()).append('\n');
    }
    if (resources.account() != null) {
      text.append("accounting_group = ").append(resources.account()).append('\n');
    }
    resources.others().forEach(line -> text.append(line).append('\n'));
    return text.toString();
  }

  private static String dag(JobFolder.Missing missing) {
    StringBuilder text = new StringBuilder("# Rewritten by each \"fierz submit\".\n");
    if (missing.grids()) {
      text.append("JOB grids job.sub\nVARS grids script=\"grids.sh\"\n");
    }
    text.append("JOB merge job.sub\nVARS merge script=\"merge.sh\"\n");
    for (int part : missing.parts()) {
      String node = "part" + part;
      text.append("\nJOB ").append(node).append(" job.sub\n");
      text.append("VARS %s script=\"part.sh\" part=\"%d\"\n".formatted(node, part));
      text.append(missing.grids() ? "PARENT grids CHILD " + node + "\n" : "");
      text.append("PARENT ").append(node).append(" CHILD merge\n");
    }
    return text.toString();
  }

  @Override
  public List<String> query(String jobName) {
    return List.of("condor_q", "-constraint", named(jobName), "-af", "JobUniverse", "JobStatus");
  }

  private static String named(String jobName) {
    return "JobBatchName == \"" + jobName + "\"";
  }

  @Override
  public String state(String line) {
    String[] words = line.strip().split(" ", -1);
    if (words[0].equals(SCHEDULER_UNIVERSE)) {
      return "DAG";
    }
    return switch (words[words.length - 1]) {
      case "1" -> "idle";
      case "2" -> "running";
      case "5" -> "held";
      case "7" -> "suspended";
      default -> "ending";
    };
  }

  @Override
  public String cancellation(String jobName) {
    return "condor_rm -constraint " + ShellWords.quote(named(jobName));
  }

  @Override
  public String log() {
    return "logs/htcondor.log";
  }
}
