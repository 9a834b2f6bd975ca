package org.fierz.cli.submit;

import static org.fierz.cli.submit.ShellWords.join;
import static org.fierz.cli.submit.ShellWords.quote;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The scripts that the jobs run. They are the same for every batch system. */
record JobScripts(JobFolder folder, SubmittedCommand work) {
  /** A batch system need not pass these on, and Fierz reads them. */
  private static final List<String> VARIABLES =
      List.of("JAVA_OPTS", "LHAPDF_DATA_PATH", "LHAPATH", "XDG_DATA_HOME", "CONDA_PREFIX", "PATH");

  void write(Resources resources, Map<String, String> environment) {
    long heap = resources.heapMegabytes();
    folder.write(
        "resources.sh",
        """
        # Rewritten by each "fierz submit", from --cpus and --memory.
        threads=%d
        heap=%s
        """
            .formatted(resources.cpus(), heap == 0 ? "" : "-Xmx" + heap + "m"));
    folder.writeOnce("common.sh", common(environment));
    String grids = work.needsGrids() ? inFolder(JobFolder.GRIDS) : "";
    if (work.needsGrids()) {
      folder.writeOnce(
          "grids.sh",
          start("Adapts the grids that all parts use.")
              + logTo("grids")
              + command("--save-grids " + grids));
    }
    String part = inFolder("parts/$part" + folder.partExtension());
    // Every part of a generation knows the cross sections, and the merge does not.
    boolean reports = !work.givesTable() && !work.reportOptions().isEmpty();
    folder.writeOnce(
        "part.sh",
        start("part.sh N makes part N. In a Slurm array, the task's number is added to N.")
            + "part=$(($1 + ${SLURM_ARRAY_TASK_ID:-0}))\n"
            + logTo("part-$part")
            + (reports
                ? "if ((part == 1)); then report=(" + join(work.reportOptions()) + "); fi\n"
                : "")
            + command(
                (grids.isEmpty() ? "" : "--grids " + grids + " ")
                    + (reports ? "\"${report[@]}\" " : "")
                    + "--shard \"$part/%d\" -o %s".formatted(folder.jobs(), part)));
    folder.writeOnce("merge.sh", merge());
  }

  private String common(Map<String, String> environment) {
    StringBuilder exports = new StringBuilder();
    for (String name : VARIABLES) {
      String value = environment.get(name);
      if (value != null) {
        exports.append("export ").append(name).append('=').append(quote(value)).append('\n');
      }
    }
    return """
    # Every job starts here. Add what your site needs, such as "module load"; edits are kept.
    cd %s
    %sjdk=%s
    if [[ -x $jdk/bin/java ]]; then export JAVA_HOME=$jdk; fi

    source "$dir/resources.sh"
    fierz() {
      JAVA_OPTS="$heap ${JAVA_OPTS-}" FIERZ_CACHE=$dir/fierz/cache bash "$dir/fierz/bin/fierz" "$@"
    }
    """
        .formatted(
            quote(Path.of("").toAbsolutePath()), exports, quote(System.getProperty("java.home")));
  }

  private String start(String purpose) {
    return """
    #!/usr/bin/env bash
    # %s Edits are kept.
    set -e
    dir=%s
    """
        .formatted(purpose, quote(folder.path()));
  }

  private static String logTo(String job) {
    return "exec >" + inFolder("logs/" + job + ".log") + " 2>&1\nsource \"$dir/common.sh\"\n";
  }

  private String command(String own) {
    return "fierz %s %s \\\n  --threads \"$threads\" %s \\\n  -- %s\n"
        .formatted(work.command(), join(work.options()), own, join(work.operands()));
  }

  private String merge() {
    String report = work.givesTable() ? join(work.reportOptions()) : "";
    return start("Joins the parts.")
        + logTo("merge")
        + "fierz merge %s \\\n  \"$dir\"/parts/{1..%d}%s\n"
            .formatted(
                (report + " " + quote("--output=" + folder.output())).strip(),
                folder.jobs(),
                folder.partExtension())
        + "cksum <%s >%s\n".formatted(quote(folder.output()), inFolder(JobFolder.MERGED));
  }

  /** For our own names, which may hold variables. */
  private static String inFolder(String name) {
    return "\"$dir/" + name + "\"";
  }
}
