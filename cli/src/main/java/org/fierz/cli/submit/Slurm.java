package org.fierz.cli.submit;

import static org.fierz.cli.submit.ShellWords.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;

/** Job arrays joined by dependencies. It needs no accounting database. */
final class Slurm implements BatchSystem {
  /** The highest task number that Slurm takes by default. */
  private static final int LONGEST_ARRAY = 1000;

  private static final List<String> OURS =
      List.of("--array", "--dependency", "--job-name", "--wrap", "--clusters");

  @Override
  public void check(Resources resources, Map<String, String> environment) {
    String cluster = environment.getOrDefault("SLURM_CLUSTERS", "");
    if (!environment.getOrDefault("SBATCH_CLUSTERS", cluster).equals(cluster)
        || cluster.matches("all|.*,.*")) {
      throw new InvalidInputException(
          "squeue would not see the jobs where SBATCH_CLUSTERS or a list of clusters sends them; unset SBATCH_CLUSTERS, and name one cluster in SLURM_CLUSTERS");
    }
    for (String option : resources.others()) {
      if (!option.startsWith("-")) {
        throw new InvalidInputException(
            "--option takes an option of sbatch, as in --option=--qos=long, not "
                + TextInput.quote(option));
      }
      // sbatch takes any start of a long name, and several short options in one word.
      String name = option.split("[=\\s]", 2)[0];
      if (OURS.stream().anyMatch(ours -> ours.startsWith(name))
          || name.matches("-[HkOQsvW]*[adJM].*")) {
        throw new InvalidInputException(
            "--option "
                + TextInput.quote(option)
                + " would hide or unlink the jobs; leave it out"
                + ("--clusters".startsWith(name) || name.startsWith("-M")
                    ? ", and name the cluster in SLURM_CLUSTERS"
                    : ""));
      }
    }
  }

  @Override
  public String prepare(JobFolder folder, JobFolder.Missing missing, Resources resources) {
    StringBuilder script = new StringBuilder("unset SBATCH_ARRAY_INX SBATCH_WAIT\noptions=(\n");
    for (String option : options(folder, resources)) {
      script.append("  ").append(quote(option)).append('\n');
    }
    script.append(
        """
        )
        # Prints the job's number. sbatch may add ";CLUSTER" to it.
        queue() { sbatch --parsable "${options[@]}" "$@" | cut -d ';' -f 1; }

        """);
    if (missing.grids()) {
      script.append("grids=$(queue grids.sh)\n");
    }
    script.append(missing.parts().isEmpty() ? "" : "parts=afterok\n");
    for (Map.Entry<Integer, List<Integer>> array : arrays(missing.parts()).entrySet()) {
      script.append(
          "parts+=:$(queue %s--array=%s part.sh %d)\n"
              .formatted(
                  missing.grids() ? "--dependency=\"afterok:$grids\" " : "",
                  ranges(array.getValue()),
                  array.getKey()));
    }
    String before = missing.parts().isEmpty() ? "" : "--dependency=\"$parts\" ";
    return script.append("queue ").append(before).append("merge.sh\n").toString();
  }

  private List<String> options(JobFolder folder, Resources resources) {
    List<String> options = new ArrayList<>();
    options.add("--job-name=" + folder.jobName());
    options.add("--kill-on-invalid-dep=yes");
    options.add("--output=" + literal(folder.resolve(log()).toString()));
    options.add("--open-mode=append");
    options.add("--cpus-per-task=" + resources.cpus());
    if (resources.seconds() > 0) {
      long seconds = resources.seconds();
      options.add("--time=%d:%02d:%02d".formatted(seconds / 3600, seconds / 60 % 60, seconds % 60));
    }
    if (resources.megabytes() > 0) {
      options.add("--mem=" + resources.megabytes() + "M");
    }
    if (resources.partition() != null) {
      options.add("--partition=" + resources.partition());
    }
    if (resources.account() != null) {
      options.add("--account=" + resources.account());
    }
    options.addAll(resources.others());
    return options;
  }

  /** Slurm reads % in a file's name as a pattern, unless the name has a backslash. */
  private static String literal(String path) {
    return path.contains("\\") ? path.replace("\\", "\\\\") : path.replace("%", "%%");
  }

  /** For each array, what is added to a task's number, and those numbers. */
  private static Map<Integer, List<Integer>> arrays(List<Integer> parts) {
    Map<Integer, List<Integer>> arrays = new TreeMap<>();
    for (int part : parts) {
      int offset = (part - 1) / LONGEST_ARRAY * LONGEST_ARRAY;
      arrays.computeIfAbsent(offset, key -> new ArrayList<>()).add(part - offset);
    }
    return arrays;
  }

  /** Ascending numbers as in {@code 1-3,7}. */
  static String ranges(List<Integer> numbers) {
    StringJoiner text = new StringJoiner(",");
    int start = 0;
    for (int i = 0; i < numbers.size(); i++) {
      if (i + 1 == numbers.size() || numbers.get(i + 1) != numbers.get(i) + 1) {
        text.add(numbers.get(start) + (start == i ? "" : "-" + numbers.get(i)));
        start = i + 1;
      }
    }
    return text.toString();
  }

  @Override
  public List<String> query(String jobName) {
    return List.of(
        "squeue", "--noheader", "--all", "--array", "--name=" + jobName, "--format=%T %r");
  }

  @Override
  public String state(String line) {
    String[] words = line.strip().split(" ", 2);
    String state = words[0].toLowerCase(Locale.ROOT);
    boolean plain = words.length < 2 || words[1].matches("None|Dependency|Priority|Resources");
    return plain || !state.equals("pending") ? state : state + " (" + words[1] + ")";
  }

  @Override
  public String cancellation(String jobName) {
    return "scancel --name=" + jobName;
  }

  @Override
  public String log() {
    return "logs/slurm.log";
  }
}
