package org.fierz.cli.submit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Terminal;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fierz submit}. */
@Command(
    description = "Run generate, integrate, reweight or eval as batch jobs and a merge.",
    customSynopsis = "fierz submit slurm|htcondor --jobs N --dir DIR [OPTIONS] -- COMMAND...",
    sortOptions = false,
    footer = {
      "",
      "The same command, run again, submits only what is missing.",
      "",
      "Example:",
      "  fierz submit slurm --jobs 100 --dir jobs --time 2:00:00 --memory 2G \\",
      "    -- reweight lc.lhe.gz -o full.lhe.gz"
    })
public final class SubmitCommand implements Callable<Integer> {
  /** Slurm's default queue holds 10,000 jobs, and the merge may have every part open. */
  private static final int MAX_JOBS = 5000;

  private static final int MAX_CPUS = 4096;
  private static final int JOBS_FAILED = 1;
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  @Parameters(index = "0", paramLabel = "SYSTEM", description = "slurm or htcondor.")
  private String systemName = "";

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "COMMAND",
      description = "After --: the command, as you would run it by itself.")
  private List<String> command = new ArrayList<>();

  @Option(names = "--jobs", required = true, paramLabel = "N", description = "Parts, up to 5000.")
  private int jobs;

  @Option(
      names = "--dir",
      required = true,
      paramLabel = "DIR",
      description = "A new folder for scripts, parts and logs, which every node can reach.")
  private Path dir = Path.of("");

  @Option(names = "--wait", description = "Show progress until the end, and fail if a job does.")
  private boolean wait;

  @Option(names = "--dry-run", description = "Only write the scripts.")
  private boolean dryRun;

  @Option(names = "--partition", paramLabel = "NAME", description = "Slurm's partition.")
  private @Nullable String partition;

  @Option(names = "--account", paramLabel = "NAME", description = "Account or accounting group.")
  private @Nullable String account;

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "Limit of each job: minutes, H:MM:SS or D-HH:MM.")
  private @Nullable String time;

  @Option(
      names = {"--memory", "--mem"},
      paramLabel = "SIZE",
      description = "Of each job, as in 2G. Java's heap is fitted to it.")
  private @Nullable String memory;

  @Option(
      names = "--cpus",
      paramLabel = "N",
      description = "Cores of each job (default: the command's --threads, or 1).")
  private @Nullable Integer cpus;

  @Option(
      names = "--option",
      paramLabel = "TEXT",
      description =
          "An option of sbatch, as in --option=--qos=long, or a line of HTCondor's submit file;"
              + " may be repeated.")
  private List<String> others = new ArrayList<>();

  @Spec private @Nullable CommandSpec spec;

  private final Terminal terminal;
  private final Installation installation;
  private final Map<String, String> environment;

  public SubmitCommand(Terminal terminal) {
    this(terminal, Installation.running(), System.getenv());
  }

  SubmitCommand(Terminal terminal, Installation installation, Map<String, String> environment) {
    this.terminal = terminal;
    this.installation = installation;
    this.environment = environment;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    BatchSystem system = system();
    if (jobs < 1 || jobs > MAX_JOBS) {
      throw new InvalidInputException("--jobs must be from 1 to " + MAX_JOBS + ", not " + jobs);
    }
    if (wait && dryRun) {
      throw new InvalidInputException("--dry-run starts nothing to wait for; leave --wait out");
    }
    SubmittedCommand work =
        new SubmittedCommand(Objects.requireNonNull(spec).root().commandLine(), command);
    Resources resources = resources(work);
    system.check(resources, environment);
    JobFolder folder = new JobFolder(dir, work, jobs);
    installation.copyTo(folder.resolve("fierz"));
    new JobScripts(folder, work).write(resources, environment);
    Submission submission =
        new Submission(system, folder, resources, new Client(environment, PATIENCE), terminal);
    if (dryRun) {
      JobFolder.Missing missing = folder.missing();
      terminal.note(
          submission.isDone(missing)
              ? "nothing is missing; the result is " + folder.output()
              : submission.prepare(missing) + " would submit " + submission.describe(missing));
      return 0;
    }
    submission.submit();
    return wait ? follow(submission, work) : 0;
  }

  private int follow(Submission submission, SubmittedCommand work)
      throws IOException, InterruptedException {
    submission.await();
    JobFolder folder = submission.folder();
    if (!folder.isMerged(submission.client())) {
      terminal.note(submission.failure());
      return JOBS_FAILED;
    }
    if (work.output() == null) {
      Files.copy(folder.output(), terminal.out());
    } else {
      terminal.note(
          "wrote " + folder.output() + "; the jobs' reports are in " + folder.log("part-N"));
    }
    return 0;
  }

  private BatchSystem system() {
    return switch (systemName.toLowerCase(Locale.ROOT)) {
      case "slurm" -> new Slurm();
      case "htcondor", "condor" -> new HtCondor();
      default ->
          throw new InvalidInputException(
              "the batch system is slurm or htcondor, not " + TextInput.quote(systemName));
    };
  }

  private Resources resources(SubmittedCommand work) {
    int cores = cpus == null ? work.threads() : cpus;
    if (cores < 1 || cores > MAX_CPUS) {
      throw new InvalidInputException("a job has from 1 to " + MAX_CPUS + " cores, not " + cores);
    }
    return new Resources(
        cores,
        time == null ? 0 : Resources.parseTime(time),
        memory == null ? 0 : Resources.parseMemory(memory),
        partition,
        account,
        others);
  }
}
