package org.fierz.cli.reduce;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fierz.cli.Main;
import org.fierz.cli.events.CommandRun;
import org.fierz.colour.expression.ColourExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReduceCommandTest {
  private record Run(int status, String out, String err) {}

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -tr(a,b,a,b)                                 | Nc/4 - 1/(4*Nc)
          --nc 3 -f(a,b,c)*f(a,b,c)                    | -24
          tr(a,a) --tr 1                               | Nc^2 - 1
          tr(a,a) --tr 0.25 --nc 3                     | 2
          T(a,a;i,j) --tr TR --nc 3                    | 8*TR/3*T(;i,j)
          I*T(a,b;i,j) --conjugate                     | -I*T(b,a;j,i)
          f(a,b,x)*T(x;i,j) --square --nc 3            | 12
          I*tr(a,b,c) --dot -tr(a,b,c) --nc 3          | 7*I/3
          tr(a,b,a,b) --factor                         | -(Nc - 1)*(Nc + 1)/(4*Nc)
          I*CF^2/(Nc^2-4) --factor                     | I*(Nc - 1)^2*(Nc + 1)^2/(4*Nc^2*(Nc - 2)*(Nc + 2))
          T(a,a;i,j) --casimirs                        | CF*T(;i,j)
          T(a,b,a;i,j) --casimirs --tr TR              | -(CA - 2*CF)/2*T(b;i,j)
          T(a,b,c,a,b;i,j) --casimirs                  | (CA - CF)*(CA - 2*CF)/2*T(c;i,j)
          f(a,b,c)*f(a,b,c) --casimirs                 | 2*CA^2*CF
          1/CF --casimirs                              | 1/CF
          tr(a,b,a,b) --factor --format latex          | -\\frac{\\left(N_c - 1\\right) \\left(N_c + 1\\right)}{4 N_c}
          I*T(a,b;i,j) --format form                   | i_*T(i,j,a,b)
          T(a,a;i,j) --format mathematica --casimirs   | CF*SUNFDelta[i, j]
          """)
  void printsOneLine(String arguments, String expected) {
    assertEquals(new Run(0, expected + "\n", ""), reduce(arguments.split(" ")));
  }

  @ParameterizedTest
  @ValueSource(strings = {"--factor", "--casimirs"})
  void rewrittenOutputHasTheSameValue(String option) throws IOException {
    List<String> expressions = new ArrayList<>();
    Files.readAllLines(Path.of("../data/colour-cases.tsv")).stream()
        .skip(1)
        .forEach(line -> expressions.add(line.split("\t")[0]));
    expressions.add("(Nc + I)*(TR*Nc - 3)^2*(Nc - 1)/(Nc^2 + Nc - 6)");
    expressions.add("(2*Nc^2 - 6)^3/(7*CF^2)*T(a;i,j)*T(a;k,l)");
    Path file = Files.write(folder.resolve("cases.txt"), expressions);
    Run run = reduce("--file", file.toString(), "--tr", "TR", option);
    assertEquals(
        expressions.stream().map(ColourExpression::parseWithSymbolicTr).toList(),
        run.out.lines().map(ColourExpression::parseWithSymbolicTr).toList());
    assertEquals(option.equals("--factor"), run.out.contains("Nc"));
  }

  @Test
  void invariantsAndOtherGroupsTakeTheOptionsThatFitThem() {
    assertEquals(
        "TR*CF*NA\n", CommandRun.of("reduce", "T(a,b;i,j)", "--invariants", "--square").out());
    assertEquals("5/4\n", CommandRun.of("reduce", "CF", "--group=sp", "--nc=4").out());
    for (String options :
        List.of("--invariants --nc=3", "--group=sp --nc=3", "--group=so --casimirs")) {
      assertEquals(
          2, CommandRun.of((Object[]) ("reduce CF " + options).split(" ")).status(), options);
    }
  }

  @Test
  void aFileGivesALineForEachLine() throws IOException {
    Path file = folder.resolve("windows.txt");
    Files.writeString(file, "# loops\r\nT(;i,i)\r\n\r\n\ttr(a)  # traceless", UTF_16);
    assertEquals(new Run(0, "\nNc\n\n0\n", ""), reduce("--file", file.toString()));
  }

  @Test
  void anErrorInAFileNamesTheLineAndTheColumn() throws IOException {
    Path file = Files.writeString(folder.resolve("bad.txt"), "Nc\n  tr(a,a,a)\n1\n");
    Run run = reduce("--file", file.toString());
    assertEquals(2, run.status);
    assertEquals("Nc\n", run.out);
    assertTrue(run.err.contains("bad.txt, line 2: column 10: index a"), run.err);
  }

  @Test
  void anEmptyFileIsRefused() throws IOException {
    Run run = reduce("--file", Files.createFile(folder.resolve("empty.txt")).toString());
    assertEquals(2, run.status);
    assertTrue(run.err.contains("empty.txt holds no expression"), run.err);
  }

  @Test
  void jsonHoldsTheExactTerms() throws IOException {
    ObjectMapper mapper = new ObjectMapper();
    JsonNode result = mapper.readTree(reduce("I*tr(b,a)*T(c;i,j)/(Nc-1)", "--format", "json").out);
    String expected =
        """
        {"expression": "I*tr(b,a)*T(c;i,j)/(Nc-1)",
         "result": "I/(2*(Nc - 1))*delta(a,b)*T(c;i,j)",
         "tr": "1/2", "nc": null, "open_indices": ["a", "b", "c", "i", "j"],
         "terms": [{"coefficient": "I/(2*(Nc - 1))", "structure": "delta(a,b)*T(c;i,j)",
           "numerator": [{"number": "1/2", "I": 1, "TR": 0, "Nc": 0}],
           "denominator": [{"number": "1", "I": 0, "TR": 0, "Nc": 1},
                           {"number": "-1", "I": 0, "TR": 0, "Nc": 0}],
           "deltas": [["a", "b"]], "traces": [],
           "strings": [{"gluons": ["c"], "row": "i", "column": "j"}]}]}
        """;
    assertEquals(mapper.readTree(expected), result);
    assertEquals(3, mapper.readTree(reduce("0", "--nc=3", "--format=json").out).get("nc").asInt());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --factor                   | either an expression
          Nc --file x                | either an expression
          --file no-such-file        | cannot read no-such-file
          --facter                   | unknown option
          Nc --facter                | --facter
          Nc --nc 1                  | --nc must be 2 or more
          Nc --tr 0                  | --tr takes
          Nc --tr 1/0                | --tr takes
          Nc --tr half               | --tr takes
          Nc --nc 3 --casimirs       | give one
          Nc --square --dot Nc       | give one
          Nc --dot (                 | --dot: column 2
          tr(a,b) --dot tr(a,c)      | the same open indices
          Nc^201+1 --factor          | degree above 200
          Nc^101 --casimirs          | 100 powers of CF and CA
          """)
  void badInputIsRefused(String arguments, String cause) {
    Run run = reduce(arguments.split(" "));
    assertEquals(2, run.status);
    assertEquals("", run.out);
    assertTrue(run.err.contains(cause), run.err);
  }

  @Test
  void plainOutputDoesNotLoadSymja() throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "reduce",
                "tr(a,b,a,b)")
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor());
    assertTrue(log.contains("org.fierz.colour.expression.internal.Printer"));
    assertFalse(log.contains("org.matheclipse"));
  }

  private static Run reduce(String... arguments) {
    List<String> command = new ArrayList<>(List.of("reduce"));
    command.addAll(List.of(arguments));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int status =
        Main.run(
            command.toArray(String[]::new),
            new PrintStream(out, true, UTF_8),
            new PrintStream(err, true, UTF_8));
    return new Run(status, out.toString(UTF_8).replace("\r", ""), err.toString(UTF_8));
  }
}
