package org.fierz.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive as a user meets it: unpacked in a path with blanks, behind a link on the PATH. */
class ArchiveIT {
  private static final String VERSION = System.getProperty("fierz.version");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    Path archive = Path.of("../cli/target/fierz-" + VERSION + ".tar.gz").toAbsolutePath();
    Path tools = Files.createDirectory(folder.resolve("my tools"));
    assertEquals(0, Shell.run(tools, "tar", "xzf", archive.toString()).status());
    home = tools.resolve("fierz-" + VERSION);
    Path bin = Files.createDirectory(folder.resolve("bin"));
    Files.createSymbolicLink(bin.resolve("fierz"), bin.relativize(home.resolve("bin/fierz")));
  }

  private static Shell.Result bash(String script) throws Exception {
    return Shell.run(folder, "bash", "-c", "set -o pipefail; PATH=$PWD/bin:$PATH; " + script);
  }

  private static List<String> names(Path directory) throws IOException {
    try (Stream<Path> files = Files.list(directory)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void theFirstRunMakesAClassArchiveThatTheNextOneUses() throws Exception {
    Shell.Result run =
        bash(
            "export FIERZ_CACHE=$PWD/cache; fierz --version && JAVA_OPTS=-Xlog:class+load"
                + " fierz eval 'g g > g g' | grep -c ' java.lang.Object source: shared'");
    assertEquals(new Shell.Result(0, "fierz " + VERSION + "\n1\n", ""), run);
  }

  @Test
  void notesKeepTheirPlaceAmongResultsInOneFile() throws Exception {
    List<String> lines =
        bash("fierz amplitudes 'g g > t t~' --format csv 2>&1").out().lines().toList();
    assertEquals(4, lines.size(), lines.toString());
    assertTrue(lines.get(0).startsWith("fierz: no --helicity"), lines.get(0));
    assertEquals("colour,u,real,imaginary", lines.get(1));
  }

  @Test
  void theJvmsOwnErrorsReachTheUser() throws Exception {
    Shell.Result run = bash("JAVA_OPTS=-XX:+NoSuchFlag fierz --version 2>&1 >/dev/null | cat");
    assertEquals(1, run.status());
    assertTrue(run.out().contains("NoSuchFlag"), run.out());
  }

  @Test
  void aClosedPipeEndsTheRunQuietly() throws Exception {
    assertEquals(
        new Shell.Result(141, "point,full\n", ""),
        bash("fierz eval 'g g > g g' --points 1000000000000 --format csv | head -1"));
  }

  @Test
  void aFullDiskIsAnError() throws Exception {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Shell.Result run = bash("fierz eval 'g g > g g' >/dev/full");
    assertEquals(2, run.status());
    assertTrue(
        run.err().startsWith("fierz: cannot write the results: the disk is full"), run.err());
  }

  @Test
  void aSmallHeapIsAMessageWithTheMend() throws Exception {
    Shell.Result run = bash("JAVA_OPTS='-Xmx16m -XX:+UseG1GC' fierz eval 'p p > 10j'");
    assertEquals(2, run.status());
    assertEquals(1, run.err().lines().count(), run.err());
    assertTrue(run.err().contains("JAVA_OPTS=-Xmx"), run.err());
  }

  @Test
  void theMemoryThatARefusalAsksForIsEnough() throws Exception {
    String job = " fierz eval 'u u~ > 9g' --helicity=-+--+++++++ --format csv";
    Shell.Result refused = bash("JAVA_OPTS=-Xmx48m" + job);
    Matcher advice = Pattern.compile("JAVA_OPTS=-Xmx\\d+[mg]").matcher(refused.err());
    assertTrue(refused.status() == 2 && advice.find(), refused.err());
    Shell.Result followed = bash(advice.group() + job);
    assertEquals(0, followed.status(), followed.err());
  }

  @Test
  void aRunOfManySubprocessesAsksForWhatTheLargestNeeds() throws Exception {
    String asked = bash("JAVA_OPTS=-Xmx128m fierz eval 'p p > 8j'").err();
    String largest = bash("JAVA_OPTS=-Xmx128m fierz eval 'u u > 5u 3u~'").err();
    assertTrue(asked.contains(" needs about "), asked);
    assertEquals(largest, asked);
  }

  @ParameterizedTest
  @CsvSource({"-XX:-UseFMA, FMA", "-XX:TieredStopAtLevel=1, optimising compiler"})
  void aSlowMachineIsNamedOnceAndGivesTheSameValues(String flag, String cause) throws Exception {
    String job = " fierz eval 'g g > t t~ g g' --points 2000 --format csv | tail -1 | cut -d, -f2";
    Shell.Result slow = bash("JAVA_OPTS=" + flag + job);
    assertEquals(1, slow.err().lines().count(), slow.err());
    assertTrue(slow.err().contains(cause), slow.err());
    double expected = Double.parseDouble(bash(job).out());
    assertEquals(expected, Double.parseDouble(slow.out()), 1e-12 * expected);
  }

  @ParameterizedTest
  @CsvSource({"u u~ > 5u 5u~", "u u~ > 11g", "g g > 11g"})
  void theLargestJobsAreRefusedWithAnEstimate(String process) throws Exception {
    Shell.Result run = bash("JAVA_OPTS=-Xmx256m fierz eval '" + process + "'");
    assertEquals(2, run.status());
    assertTrue(run.err().matches("(?s).* needs about \\d+ MB of memory.*"), run.err());
  }

  @Test
  void verifyPutsTheVectorKernelsToTheTest() throws Exception {
    Shell.Result run = bash("JAVA_OPTS=-Xlog:class+init fierz verify textbook");
    assertEquals(0, run.status(), run.err());
    assertTrue(run.out().contains("kernel/vector/VectorKernels$ROTATE_2"));
  }

  /** The JVM treats Ctrl-C as it does this signal, which a background job does not ignore. */
  @Test
  void anInterruptedRunLeavesNoFileAndNoTrace() throws Exception {
    Path target = Files.createDirectory(folder.resolve("interrupted"));
    String fierz = folder.resolve("bin/fierz").toString();
    Process run =
        Shell.in(target, fierz, "eval", "g g > g g", "--points=10000000", "--save-momenta=p.txt")
            .redirectOutput(ProcessBuilder.Redirect.DISCARD)
            .start();
    while (run.isAlive() && names(target).isEmpty()) {
      Thread.sleep(10);
    }
    run.toHandle().destroy();
    assertEquals(143, Shell.await(run));
    assertEquals("", new String(run.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
    assertEquals(List.of(), names(target));
  }

  @Test
  void completionKnowsTheOptions() throws Exception {
    assertEquals(
        "--definition\n",
        bash("source <(fierz completion); COMP_LINE='fierz eval --def' COMP_WORDS=($COMP_LINE)"
                + " COMP_CWORD=2; _complete_fierz; echo $COMPREPLY")
            .out());
  }

  @Test
  void theNoticeNamesEveryLibrary() throws IOException {
    List<String> words = List.of(Files.readString(home.resolve("NOTICE")).split("[\\s,()]+", -1));
    List<String> jars = names(home.resolve("lib"));
    assertFalse(jars.isEmpty());
    for (String jar : jars) {
      assertTrue(words.contains(jar.replaceFirst("-[0-9].*", "")), jar + " is not in NOTICE");
    }
    assertTrue(Files.exists(home.resolve("LICENSE")));
  }
}
