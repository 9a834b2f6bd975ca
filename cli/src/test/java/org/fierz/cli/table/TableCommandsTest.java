package org.fierz.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.fierz.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableCommandsTest {
  private static final String VERSION_1 = "../data/tables/version-1.json";

  @TempDir Path folder;

  @Test
  void csvHasTheNonZeroEntriesUpToTheOrder() {
    assertEquals(
        """
        row,column,order,polynomial
        0,0,0,Nc^3/4 - Nc/2 + 1/(4*Nc)
        0,1,1,-Nc/4 + 1/(4*Nc)
        """,
        run(0, "table", "g g > t t~", "--format=csv"));
    assertEquals(
        "row,column,order,polynomial\n0,0,0,16/3\n",
        run(0, "table", "g g > t t~", "--format=csv", "--order=lc", "--nc=3"));
    assertEquals(
        "row,column,order,polynomial\n0,0,0,Nc^4/16 - Nc^2/16\n",
        run(0, "table", "g g > g g", "--format=csv", "--order=lc", "--definition=mod"));
  }

  @Test
  void textCountsTheEntriesOfEachOrder() {
    String text = run(0, "table", "g g > 4g", "--definition=mod", "--limit=3");
    assertTrue(text.replaceAll("\\s+", " ").contains("lc 1 nlc 35 n2lc 84 total 120"), text);
    assertTrue(text.contains("stop at 3"), text);
  }

  @ParameterizedTest
  @CsvSource({"table", "matrix"})
  void aProcessWithoutColourHasTheStructureOne(String command) {
    String text = run(0, command, "e+ e- > mu+ mu-");
    assertTrue(text.lines().anyMatch(line -> line.strip().equals("0  1")), text);
    assertTrue(!text.contains("tr(") && !text.contains("legs of"), text);
  }

  @Test
  void aSavedTableDependsOnlyOnTheColourContent() throws IOException {
    Path file = folder.resolve("saved");
    run(0, "table", "g d > d d d~ g", "-o", file.toString());
    assertEquals(-1, Files.mismatch(file, Path.of(VERSION_1)));
    assertEquals(
        run(0, "table", "u u~ > u u~ g g", "--format=csv"),
        run(0, "table", "--read", file.toString(), "--format=csv"));
    String message = run(2, "table", "--read=" + file, "-o=" + file, "--format=csv");
    assertTrue(message.contains("is the input file"), message);
  }

  @ParameterizedTest
  @CsvSource({
    "table, a.csv, csv",
    "table, a.WL, mathematica",
    "matrix, a.json, json",
    "matrix, m, text"
  })
  void aFileNameImpliesTheFormat(String command, String name, String format) throws IOException {
    Path file = folder.resolve(name);
    run(0, command, "g g > t t~", "-o", file.toString());
    assertEquals(run(0, command, "g g > t t~", "--format", format), Files.readString(file));
    Path zipped = folder.resolve(name + ".gz");
    run(0, command, "g g > t t~", "-o", zipped.toString());
    try (InputStream in = new GZIPInputStream(Files.newInputStream(zipped))) {
      assertEquals(Files.readString(file), new String(in.readAllBytes(), StandardCharsets.UTF_8));
    }
  }

  @Test
  void evalGivesTheSameNumbersWithASavedTable() {
    String process = "u u > u u g g";
    assertEquals(
        run(0, "eval", process, "--order=all", "--format=csv"),
        run(0, "eval", process, "--order=all", "--format=csv", "--table", VERSION_1));
    String message = run(2, "eval", "u d > u d g g", "--table", VERSION_1);
    assertTrue(message.contains("version-1.json"), message);
  }

  @Test
  void jsonHoldsTheEntriesOfTheCsv() throws IOException {
    Path file = folder.resolve("export");
    run(0, "table", "u u~ > d d~ g", "--format=json", "-o", file.toString());
    List<String> polynomials = new ArrayList<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      while (json.nextToken() != null) {
        if (json.hasToken(JsonToken.VALUE_STRING) && "polynomial".equals(json.currentName())) {
          polynomials.add(json.getText());
        }
      }
    }
    String csv = run(0, "table", "u u~ > d d~ g", "--format=csv");
    assertEquals(csv.lines().skip(1).map(line -> line.split(",")[3]).toList(), polynomials);
  }

  @Test
  void theMatrixStandsBesideItsBasis() {
    assertEquals(
        """
        basis,0,1
        "T(a1,a2;i3,i4)",16/3,-2/3
        "T(a2,a1;i3,i4)",-2/3,16/3
        """,
        run(0, "matrix", "g g > t t~", "--nc=3", "--format=csv"));
    String text = run(0, "matrix", "g g > g g");
    assertTrue(text.contains("c0 = Nc^4/16 - Nc^2/4 + 3/8 - 3/(16*Nc^2)"), text);
    assertTrue(text.contains("0  c0  c1  c1  c1  c1  c2"), text);
  }

  /** T_q.T_q~ is 1/(2 Nc) and T_q.T_g is -Nc/2, each times the colour sum (Nc^2 - 1)/2. */
  @Test
  void correlatorsTakeTheLegsOfTheProcess() {
    assertEquals(
        """
        <|
          "process" -> "u u~ > z g",
          "basis_name" -> "fundamental",
          "correlator" -> {1, 2},
          "tr" -> 1/2,
          "basis" -> {"T(a4;i2,i1)"},
          "matrix" -> {
            {Nc/4 - 1/(4*Nc)}
          }
        |>
        """,
        run(0, "matrix", "u u~ > z g", "--correlator=1,2", "--format=mathematica"));
    String csv = run(0, "matrix", "g u > z u", "--correlator=4,1", "--format=csv");
    assertTrue(csv.endsWith(",-Nc^3/4 + Nc/4\n"), csv);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "table|give a process",
        "table;g g > 12g|24.9 GB",
        "table;g g > g g;--nc=1|--nc is 1",
        "table;g g > g g;--limit=-1|--limit",
        "table;g g > g g;-o;absent/file|no folder",
        "table;g g > 12g;-o;.|is a folder",
        "table;--read;absent|absent: no such file",
        "table;u u~ > d d~ g g;--read;" + VERSION_1 + "|2 flavour pairings",
        "matrix;g g > 7g|40320 rows",
        "matrix;g g > t t~;--basis=adjoint|gluons alone",
        "matrix;g g > g g;--basis=sextet|unknown basis",
        "matrix;g g > g g;--correlator=1|two legs",
        "matrix;g g > g g;--correlator=0,1|legs are 1 to 4",
        "matrix;u u~ > z g;--correlator=1,3|no colour",
        "matrix;g g > g g;--exchange=1,2;--order=lc|leave out --order"
      })
  void badInputIsRefusedByName(String arguments, String cause) {
    String message = run(2, arguments.split(";"));
    assertTrue(message.contains(cause), message);
    assertFalse(message.contains("Exception"), message);
  }

  /** Returns standard output for status 0, and otherwise standard error. */
  private static String run(int status, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int actual =
        Main.run(args, new PrintStream(out, true, UTF_8), new PrintStream(err, true, UTF_8));
    assertEquals(status, actual, err.toString(UTF_8));
    return (status == 0 ? out : err).toString(UTF_8);
  }
}
