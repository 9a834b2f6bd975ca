package org.fierz.cli.eval;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.fierz.cli.events.CommandRun;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CorrelatorOptionsTest {
  private static CommandRun eval(String process, String options) {
    return CommandRun.of(
        (Object[]) ("eval|" + process + "|--format=csv" + options).split("\\|", -1));
  }

  private static double value(String row) {
    return Double.parseDouble(row.substring(row.lastIndexOf(',') + 1));
  }

  /** With three partons, colour conservation fixes every pair. */
  @Test
  void eachPairOfColouredLegsHasARow() {
    String process = "u g > e+ e- u";
    double born = value(eval(process, "").out().strip());
    List<String> rows = eval(process, "|--correlator=all").out().lines().toList();
    assertEquals(
        List.of("point,i,j", "1,1,2", "1,1,5", "1,2,5"),
        rows.stream().map(row -> row.substring(0, row.lastIndexOf(','))).toList());
    assertEquals(-1.5, value(rows.get(1)) / born, 1e-13);
    assertEquals(1.0 / 6, value(rows.get(2)) / born, 1e-13);
    assertEquals(rows.get(3), eval(process, "|--correlator=5,2").out().lines().toList().get(1));
  }

  @Test
  void theSpinTensorHasSixteenRowsWhoseTraceIsTheSquare() {
    String process = "g g > t t~ g";
    List<String> rows = eval(process, "|--spin-correlator=5").out().lines().toList();
    assertEquals("point,mu,nu,full", rows.get(0));
    assertEquals(17, rows.size());
    assertTrue(rows.get(7).startsWith("1,1,2,"));
    double trace = value(rows.get(6)) + value(rows.get(11)) + value(rows.get(16));
    assertEquals(1, (trace - value(rows.get(1))) / value(eval(process, "").out().strip()), 1e-13);
    assertEquals(161, eval(process, "|--spin-correlator=5|--correlator=all").out().lines().count());
  }

  @Test
  void anOperatorHasOneValueAndACorrelatorOneForEachOrder() {
    String process = "g g > t t~ g";
    List<String> pair = eval(process, "|--correlator=1,3|--order=lc,full").out().lines().toList();
    List<String> operator = eval(process, "|--operator=2*T1.T3").out().lines().toList();
    assertEquals(List.of("point,i,j,lc,full", "point,full"), List.of(pair.get(0), operator.get(0)));
    assertEquals(2, value(operator.get(1)) / value(pair.get(1)), 1e-13);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          u g > z u       # --correlator=1,3                   # has no colour
          u g > z u       # --correlator=0,1                   # count from 1
          u g > z u       # --correlator=1                     # two legs
          u g > z u       # --spin-correlator=3                # gluon or a photon
          u g > z u       # --operator=T1.T2|--order=lc        # full colour
          u g > z u       # --operator=T1.T2*                  # --operator: column 7
          u g > z u       # --spin-correlator=2|--helicity=++0+ # no fixed helicities
          e+ e- > mu+ mu- # --correlator=all                   # no coloured legs
          """)
  void badInputIsRefusedByName(String process, String options, String cause) {
    CommandRun run = eval(process, "|" + options);
    assertEquals(2, run.status());
    assertTrue(run.err().contains(cause), run.err());
  }
}
