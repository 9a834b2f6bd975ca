package org.fierz.cli.submit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.cli.eval.EvalCommand;
import org.fierz.cli.events.CommandRun;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.reweight.ReweightCommand;
import org.fierz.cli.sigma.GenerateCommand;
import org.fierz.cli.sigma.IntegrateCommand;
import org.fierz.io.RunFiles;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/** The scripts run in bash, on a launcher that only notes its arguments for this JVM to run. */
class SubmitCommandTest {
  @TempDir Path home;
  private Path jobs;

  @BeforeEach
  void install() throws IOException {
    jobs = home.resolve("a \"b\" $(c) 'd'");
    Files.createDirectories(home.resolve("lib"));
    Files.createDirectories(home.resolve("bin"));
    program("fierz", "printf '%s\\0' \"$@\" >" + ShellWords.quote(home.resolve("arguments")));
    program("sbatch", "echo \"$@\" >>" + ShellWords.quote(home.resolve("calls")) + "; echo '7;x'");
    program("squeue", "true");
  }

  private void program(String name, String text) throws IOException {
    Path file = Files.writeString(home.resolve("bin/" + name), "#!/bin/sh\n" + text + "\n");
    assertTrue(file.toFile().setExecutable(true));
  }

  private Map<String, String> environment() {
    return Map.of("PATH", home.resolve("bin") + ":" + System.getenv("PATH"));
  }

  /** The arguments are split at semicolons; ~/ is the test's folder. */
  private String[] words(String arguments) {
    return arguments.replace("~/", home + "/").split(";", -1);
  }

  private CommandRun submit(String arguments) {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    PrintStream stream = new PrintStream(err, true, UTF_8);
    Terminal terminal = new Terminal(stream, stream, false);
    CommandLine root =
        new CommandLine(CommandSpec.create())
            .addSubcommand(
                "submit", new SubmitCommand(terminal, new Installation(home), environment()))
            .addSubcommand("eval", new EvalCommand(terminal))
            .addSubcommand("reweight", new ReweightCommand(terminal))
            .addSubcommand("generate", new GenerateCommand(terminal))
            .addSubcommand("integrate", new IntegrateCommand(terminal))
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setErr(new PrintWriter(stream, true, UTF_8))
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  stream.println(failure.getMessage());
                  return failure instanceof InvalidInputException ? 2 : 3;
                });
    int status =
        new RunFiles().within(() -> root.execute(words("submit;--dir;" + jobs + ";" + arguments)));
    return new CommandRun(status, "", err.toString(UTF_8));
  }

  private void job(String script, Object... arguments) throws Exception {
    List<String> command = new ArrayList<>(List.of(jobs.resolve(script).toString()));
    Stream.of(arguments).forEach(argument -> command.add(argument.toString()));
    List<String> lenient = new ArrayList<>(List.of("sh", "-c", "\"$@\" || true", "sh"));
    lenient.addAll(command);
    new Client(environment(), Duration.ofMinutes(1)).call(lenient);
    CommandRun.of((Object[]) Files.readString(home.resolve("arguments")).split("\0")).rows();
    if (script.equals("merge.sh")) {
      // Now the output is there, so the script can note its checksum.
      new Client(environment(), Duration.ofMinutes(1)).call(command);
    }
  }

  private void allJobs(int count) throws Exception {
    if (Files.exists(jobs.resolve("grids.sh"))) {
      job("grids.sh");
    }
    for (int part = count; part >= 1; part--) {
      job("part.sh", part);
    }
    job("merge.sh");
  }

  private static void assertHas(String text, String... parts) {
    Stream.of(parts).forEach(part -> assertTrue(text.contains(part), text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "3 | eval;u u~ > e+ e- $ z;--points;10;--helicity=+--+",
        "4 | eval;g g > j j;--points;3;--format;json;--order;lc,full",
        "3 | eval;g g > g g;--momenta;~/points;--format;csv",
        "1 | eval;g g > g g;--momenta;~/points;--format;json",
        "3 | eval;--events;~/in.lhe;--format;json",
        "7 | eval;--events;~/in.lhe",
        "1 | reweight;~/in.lhe",
        "7 | reweight;~/in.lhe;--name;a$b",
        "2 | integrate;u u~ > j j;--set;ptj=99;--set;etaj=3;--subprocesses;--format;csv",
        "1 | generate;u u~ > g g;-n;20;--seed;2;--precision;0.1;--plot;~/plot.svg",
        "3 | generate;--rerun;~/in.lhe;--seed;5"
      })
  void theJobsGiveTheSingleRun(int count, String command) throws Exception {
    CommandRun.of((Object[]) words("eval;g g > g g;--points;8;--save-momenta;~/points")).rows();
    CommandRun.of((Object[]) words("generate;u u~ > g g;-n;5;--order;lc;-o;~/in.lhe")).rows();
    submit("slurm;--dry-run;--jobs;" + count + ";--;" + command + ";-o;~/it's $HOME").rows();
    assertFalse(Files.exists(home.resolve("calls")));
    allJobs(count);
    assertEquals(command.contains("--plot"), Files.exists(home.resolve("plot.svg")));
    CommandRun.of((Object[]) words(command + ";-o;~/single")).rows();
    assertEquals(
        Files.readString(home.resolve("single")), Files.readString(home.resolve("it's $HOME")));
  }

  @ParameterizedTest
  @CsvSource({"eval;g g > g g;--points;4,json", "integrate;u u~ > t t~,csv"})
  void theEndingOfTheOutputImpliesTheFormatOfTheJobs(String command, String format)
      throws Exception {
    submit("slurm;--dry-run;--jobs;2;--;" + command + ";-o;~/table." + format).rows();
    allJobs(2);
    assertEquals(
        CommandRun.of((Object[]) words(command + ";--format;" + format)).out(),
        Files.readString(home.resolve("table." + format)));
  }

  @Test
  void onlyWhatIsMissingIsSubmittedAgain() throws Exception {
    String command = "slurm;--jobs;4;--;eval;g g > g g;--points;9";
    CommandRun lost = submit("--wait;" + command);
    assertEquals(1, lost.status());
    assertHas(lost.err(), "parts 1-4 of 4 failed");
    allJobs(4);
    assertHas(submit("--wait;" + command).err(), "nothing is missing", "RAMBO");
    Files.writeString(jobs.resolve("result.txt"), "cut short");
    assertHas(submit(command).err(), "submitted the merge");

    Files.delete(jobs.resolve("parts/1.part"));
    Path cut = jobs.resolve("parts/3.part");
    Files.writeString(cut, Files.readString(cut).replaceAll(".* end .*\n", ""));
    program("squeue", "echo PENDING QOSMaxJobsPerUserLimit");
    assertHas(submit(command).err(), "still queued (1 pending (QOSMaxJobsPerUserLimit))");
    program("squeue", "true");
    assertHas(submit(command).err(), "submitted parts 1,3 of 4 and the merge");
    assertHas(Files.readString(home.resolve("calls")), "--array=1,3 part.sh 0", "afterok:7 merge");
    submit(command + "0").assertRefused("is for another run", "--points=90");
  }

  @Test
  void siteOptionsPassThroughAndLongArraysAreSplit() throws IOException {
    String site = "--time;1-02:03;--memory;2G;--cpus;4;--account;top;";
    String command = ";--jobs;1002;--;integrate;g g > t t~";
    submit("slurm;" + site + "--partition;a $b;--option=--qos=long" + command).rows();
    assertHas(
        Files.readString(home.resolve("calls")),
        "--cpus-per-task=4 --time=26:03:00 --mem=2048M --partition=a $b --account=top --qos=long",
        "--dependency=afterok:7 --array=1-1000 part.sh 0",
        "--dependency=afterok:7 --array=1-2 part.sh 1000",
        "--dependency=afterok:7:7 merge.sh");
    submit("htcondor;--dry-run;" + site + "--option;request_disk = 2G" + command).rows();
    assertHas(
        Files.readString(jobs.resolve("resources.sub")),
        "request_cpus = 4\nrequest_memory = 2048\nallowed_execute_duration = 93780\n",
        "accounting_group = top\nrequest_disk = 2G\n");
    assertHas(Files.readString(jobs.resolve("jobs.dag")), "PARENT part1002 CHILD merge");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pbs;--jobs;2;--;eval;g g > g g | slurm or htcondor",
        "slurm;--jobs;5001;--;eval;g g > g g | from 1 to 5000",
        "slurm;--jobs;2;--;table;g g > g g | generate, integrate, reweight or eval",
        "slurm;--jobs;2;--;eval;g g > e+ | e+",
        "slurm;--jobs;2;--;eval;g g > g g;--shard;1/2 | --shard does not go",
        "slurm;--jobs;2;--;eval;g g > g g;--momenta;- | no plain file",
        "slurm;--jobs;2;--;generate;g g > g g | needs -o",
        "slurm;--jobs;2;--;integrate;g g > g g;--set;pjt=1 | pjt",
        "slurm;--jobs;2;--;reweight;~/absent;-o;~/out | absent",
        "slurm;--jobs;2;--;reweight;~/bin/sbatch;-o;~/out;--main-weight | all events",
        "slurm;--jobs;2;--time;2h;--;eval;g g > g g | H:MM:SS",
        "slurm;--jobs;2;--memory;2;--;eval;g g > g g | at least 256M",
        "slurm;--jobs;2;--option=--array=1;--;eval;g g > g g | leave it out",
        "slurm;--jobs;2;--option=--cluster=b;--;eval;g g > g g | SLURM_CLUSTERS",
        "slurm;--jobs;2;--;eval;--events;~/bin/sbatch;-o;~/bin/sbatch | is the input file",
        "htcondor;--jobs;2;--option;queue 9;--;eval;g g > g g | line of a submit file",
        "htcondor;--jobs;2;--partition;a;--;eval;g g > g g | no partitions"
      })
  void badInputIsRefusedBeforeAnythingIsWritten(String arguments, String reason) {
    submit(arguments).assertRefused(reason);
    assertFalse(Files.exists(jobs));
  }

  @Test
  void aClientThatFailsOrHangsIsNamed() throws IOException {
    program("sbatch", "echo invalid partition >&2; exit 1");
    submit("slurm;--jobs;2;--;eval;g g > g g").assertRefused("invalid partition");
    program("squeue", "sleep 60");
    Client client = new Client(environment(), Duration.ofMillis(100));
    assertHas(
        assertThrows(InvalidInputException.class, () -> client.call(List.of("squeue")))
            .getMessage(),
        "squeue gave no answer");
  }

  @Test
  void anyWordStaysTextAndAnySizeIsReadOrRefused() throws Exception {
    Random random = new Random(1);
    String letters = "0123456789:-.GMk '\"$`\\*?!#~{,}();&|<>";
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 2000; i++) {
      StringBuilder word = new StringBuilder();
      random
          .ints(1 + random.nextInt(9), 0, i % 2 == 0 ? 16 : letters.length())
          .forEach(index -> word.append(letters.charAt(index)));
      words.add(word.toString());
      for (String flag : List.of("--time", "--memory")) {
        try {
          String text = word.toString();
          assertTrue(
              (flag.equals("--time") ? Resources.parseTime(text) : Resources.parseMemory(text))
                  > 0);
        } catch (InvalidInputException refused) {
          assertHas(refused.getMessage(), flag);
        }
      }
    }
    List<String> command = new ArrayList<>(List.of("printf", "[%s]\\n"));
    command.addAll(words);
    assertEquals(
        words.stream().map(word -> "[" + word + "]").toList(),
        new Client(environment(), Duration.ofMinutes(1)).call(command));
  }

  @Test
  void aClusterThatOnlySbatchWouldFollowIsRefused() {
    Resources none = new Resources(1, 0, 0, null, null, List.of());
    assertThrows(
        InvalidInputException.class, () -> new Slurm().check(none, Map.of("SBATCH_CLUSTERS", "b")));
    new Slurm().check(none, Map.of("SBATCH_CLUSTERS", "b", "SLURM_CLUSTERS", "b"));
  }
}
