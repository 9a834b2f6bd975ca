package org.fierz.cli.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.fierz.cli.events.CommandRun;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BasisCommandsTest {
  private static final String OWN = "../data/bases/singlet-octet.txt";

  @TempDir Path folder;

  @BeforeEach
  void writeBases() throws IOException {
    Files.writeString(folder.resolve("twice"), "tr(a,b,c)\r\n\r\nf(a,b,c) # odd\r\nd(a,b,c)\r\n");
    Files.writeString(folder.resolve("singlet"), "T(;i2,i1)*T(;i3,i4)\n");
    Files.writeString(folder.resolve("mixed"), "tr(a,b)\ntr(a,c)\n");
    Files.writeString(folder.resolve("empty"), "# nothing\n");
  }

  /** The arguments are split at |, and @ stands for the temporary folder. */
  private CommandRun run(String arguments) {
    return CommandRun.of((Object[]) arguments.replace("@", folder + "/").split("\\|", -1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          u u~ > t t~|--operator=T1.T3 - T1.T4|--nc=3|--format=mathematica # <|"eigenvalue" -> -5/12 - 1/4*Sqrt[17], "multiplicity" -> 1|>
          u u~ > t t~|--exchange=all|--format=json # {"legs": [1, 2], "eigenvalue": "1/(2*Nc)", "multiplicity": 1}
          u u~ > g g|--operator=x*T1.T3 + T1.T4|--format=csv # "root(3,
          u u~ > g g|--operator=x*T1.T3 + T1.T4|--format=mathematica # Root[Function[xx,
          g g > g g|--exchange=1,3|--orthonormal|--nc=3|--format=csv # -1.5,4
          g g > t t~|--nc=3|--format=csv # 14/3,1
          """)
  void eigenvaluesComeInEveryFormat(String arguments, String part) {
    CommandRun run = run("matrix|--eigenvalues|" + arguments);
    assertTrue(run.out().contains(part), run.out() + run.err());
  }

  @Test
  void rowLAndColumnKHoldWhatElementKGivesOfElementL() {
    assertEquals(
        """
        basis,0,1
        "T(;i2,i1)*T(;i3,i4)",0,2/9
        "T(a;i2,i1)*T(a;i3,i4)",1,-1/3
        """,
        run("matrix|u u~ > t t~|--basis-file|" + OWN + "|--exchange=2,3|--nc=3|--format=csv")
            .out());
    assertEquals(
        """
        basis,0
        "T(a3,a4;i2,i1)",1
        "T(a4,a3;i2,i1)",-1
        "tr(a3,a4)*T(;i2,i1)",0
        """,
        run("matrix|u u~ > g|--basis=complete|--emit=3|--format=csv").out());
  }

  @Test
  void allPairsAndSparseEntriesAreThoseOfEachPair() throws IOException {
    String job = "matrix|g g > t t~ g|--basis=complete|--format=json|--exchange=";
    JsonNode all = new ObjectMapper().readTree(run(job + "all|--sparse").out()).get("matrices");
    JsonNode one = new ObjectMapper().readTree(run(job + "2,5").out()).get("matrix");
    assertEquals(10, all.size());
    assertEquals("[2,5]", all.get(6).get("legs").toString());
    long nonZero = 0;
    for (JsonNode row : one) {
      nonZero += row.valueStream().filter(cell -> !cell.asText().equals("0")).count();
    }
    assertEquals(nonZero, all.get(6).get("entries").size());
    for (JsonNode entry : all.get(6).get("entries")) {
      assertEquals(one.get(entry.get(0).asInt()).get(entry.get(1).asInt()), entry.get(2));
    }
  }

  /** The trace of T_1.T_2 is the sum of -3, four times -3/2, and 1. */
  @Test
  void fourGluonsHaveEightStates() {
    String job = "matrix|g g > g g|--basis=complete|--orthonormal|--nc=3|--format=csv";
    List<String> vectors = run(job).out().lines().skip(1).toList();
    assertEquals(8, vectors.size());
    assertEquals(10, vectors.get(0).split(",", -1).length);
    List<String> rows = run(job + "|--exchange=1,2").out().lines().skip(1).toList();
    double[] diagonal = new double[rows.size()];
    Arrays.setAll(diagonal, k -> Double.parseDouble(rows.get(k).split(",", -1)[k + 1]));
    assertEquals(-8, Arrays.stream(diagonal).sum(), 1e-13);
  }

  @Test
  void aDependentBasisIsNamedAndStillDecomposes() {
    CommandRun run = run("reduce|x*tr(a,c,b)|--in-basis|@twice|--format=csv");
    assertEquals(
        "basis,coefficient\n\"tr(a,b,c)\",x\n\"f(a,b,c)\",-I*x/2\n\"d(a,b,c)\",0\n", run.out());
    assertTrue(run.err().contains("not independent") && run.err().contains("line 4"), run.err());
  }

  @Test
  void aDamagedBasisFileGivesAResultOrOneRefusal() throws IOException {
    String whole = "# two states\nT(;i2,i1)*T(;i3,i4)\nx*T(a;i2,i1)*T(a;i3,i4)/Nc\n";
    String[] pieces =
        "|#|\n|\r|0|1|4|9999999999|i|a|I*|+|/|^2|;|,|(|[|\"|\0|\u00e9".split("\\|", -1);
    List<String> jobs =
        List.of(
            "matrix|u u~ > t t~|--exchange=all|--basis-file",
            "matrix|--emit=3|--basis-file",
            "matrix|--orthonormal|--nc=2|--basis-file",
            "reduce|T(;i2,i4)*T(;i3,i1)|--in-basis");
    Random random = new Random(1);
    int results = 0;
    for (int trial = 0; trial < 160; trial++) {
      int place = random.nextInt(whole.length() - 2);
      String damaged =
          whole.substring(0, place)
              + pieces[random.nextInt(pieces.length)]
              + whole.substring(place + random.nextInt(3));
      Files.writeString(folder.resolve("damaged"), damaged);
      CommandRun run = run(jobs.get(trial % jobs.size()) + "|@damaged");
      assertEquals(run.out().isEmpty() ? 2 : 0, run.status(), damaged + run.err());
      results += run.status() == 0 ? 1 : 0;
    }
    assertTrue(results > 10 && results < 150, results + " results");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          reduce|T(;i2,i4)*T(;i3,i1)|--in-basis|@singlet        # does not lie in the basis
          reduce|eps(i,j,k)                                     # --nc 3
          reduce|Nc|--format=csv                                # --in-basis
          reduce|Nc|--declare                                   # --format form
          matrix|--basis-file|@singlet|--exchange=1,3           # does not lie in the basis
          matrix|--basis-file|@mixed                            # line 2
          matrix|--basis-file|@empty                            # holds no expression
          matrix|--basis-file|@twice|--exchange=1,2             # the basis has a, b, c
          matrix|u~ u > t t~|--basis-file|@singlet              # must be a row
          matrix|u u~ > t t~ g|--basis-file|@singlet            # no index for leg 5
          matrix|g g > g g|--exchange=1,2                       # complete basis
          matrix|g g > g g|--orthonormal                        # --nc 3
          matrix|g g > g g|--exchange=1,2|--emit=1              # give one
          matrix|g g > 5g|--basis=multiplet                     # up to 6 gluons
          matrix|g g > g g|--operator=T1.T5                     # --operator: g g > g g has no leg 5
          matrix|g g > g g|--emit=1|--eigenvalues               # --eigenvalues goes with
          matrix|g g > g g|--count|--exchange=1,2               # --count is for
          matrix|g g > 99g|--count                              # 100 for a count
          matrix|u g > 20g|--count                              # do not match
          matrix|g g > 20g                                      # the limit is 16
          matrix|g g > g g|--basis=flow|--order=lc|--definition=mod # the others take fund
          matrix|g g > 8g|--basis=complete                      # limit is 150,000
          matrix|g g > 6g|--basis=complete                      # limit for scalar products
          matrix|g g > 6g|--basis=complete|--orthonormal|--nc=3 # up to 2000
          """)
  void badInputIsRefusedByName(String arguments, String cause) {
    CommandRun run = run(arguments);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }
}
