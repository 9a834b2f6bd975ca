package org.fierz.kinematics.process;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.CurrentNode;
import org.fierz.kinematics.internal.model.Fusion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiagramSelectionTest {
  /** The counts are MadGraph 3.5.7's, for processes that have no vertex of four lines. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u u > e+ e- u u; 16",
        "e+ e- > e+ e-; 4",
        "b b~ > ta+ ta-; 3",
        "u u~ > e+ e- mu+ mu- g; 56",
        "u u~ > e+ e- e+ e-; 48",
        "e+ e- > mu+ mu- b b~; 25",
        "g g > w+ w- b b~; 39",
        "g g > e+ ve mu- vm~ b b~; 87",
        "u d > u d h; 2",
        "u u > w+ w+ d d; 16",
        "u u~ > d d~ QCD=2; 4",
        "u u~ > d d~ g QED=2; 17",
        "u u~ > d d~ g QED==2; 12",
        "u u~ > d d~ g QED>0; 12",
        "u u~ > d d~ g QED^2==2; 17",
        "u u~ > d d~ g QCD=3 QED=0; 5",
        "z > u u~ d d~; 17",
        "t > b e+ ve g; 2",
        "u u~ > z > e+ e- g; 2",
        "u u~ > e+ e- g / a; 2",
        "u u~ > e+ e- g $$ z; 2",
        "u u~ > e+ e- g $ z; 4",
        "e+ e- > e+ e- $$ z a; 2",
        "u u~ > z z, z > e+ e-; 2",
        "g g > t t~, t > b e+ ve, t~ > b~ mu- vm~; 3",
        "u u~ > t t~, (t > w+ b, w+ > e+ ve), (t~ > w- b~, w- > d u~); 1"
      })
  void everyLegClosesTheDiagramsThatMadGraphHas(String text, long diagrams) {
    PartonProcess process = PartonProcess.parse(text);
    CurrentGraph graph = CurrentGraph.of(process, Parameters.defaults());
    for (int leg = 0; leg < process.legs(); leg++) {
      int rest = (1 << process.legs()) - 1 - (1 << leg);
      long count = 0;
      for (CurrentNode node : graph.nodes(rest)) {
        assertTrue(graph.part(rest, node, graph.leaf(leg)) >= 0);
        count += count(graph, rest, node);
      }
      assertEquals(diagrams, count, "closed on leg " + leg);
    }
  }

  private static long count(CurrentGraph graph, int set, CurrentNode node) {
    long count = Integer.bitCount(set) == 1 ? 1 : 0;
    for (int half = (set - 1) & set; half > (set ^ half); half = (half - 1) & set) {
      for (CurrentNode a : graph.nodes(half)) {
        for (CurrentNode b : graph.nodes(set ^ half)) {
          for (Fusion fusion : graph.fuse(half, a, set ^ half, b)) {
            count +=
                fusion.result() == node ? count(graph, half, a) * count(graph, set ^ half, b) : 0;
          }
        }
      }
    }
    return count;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "e+e->mu+mu-; e+ e- > mu+ mu-",
        "e+ e- --> ve ve~; e+ e- > ve ve~",
        "u u~>z>e+ e-/a QED=2 @3; u u~ > z > e+ e- / a",
        "u u~ > d d~ QED = 2; u u~ > d d~ QED<=2",
        "u u~ > d d~ g aEW==1; u u~ > d d~ g QED^2==2",
        "u u~ > d d~ QED>=1; u u~ > d d~ QED>0",
        "e+ e- > e+ e- $ $ z $a; e+ e- > e+ e- $ a $$ z",
        "u u~ > z{0}z {+,-}; u u~ > z{0} z{T}",
        "g g > t{-} t~{+1}; g g > t{L} t~{R}",
        "u u~ > z z, z > e+ e-; u u~ > z z, z > e+ e-, z > e+ e-",
        "g g > t t~, t~ > w- b~, (t > w+ b, (w+ > e+ ve)); g g > t t~, (t > w+ b, w+ > e+ ve), t~ >"
            + " w- b~",
        "u u~ > z, z > d d~ @1 QED=2; u u~ > z, z > d d~ @0 QED<=2"
      })
  void spellings(String text, String standard) {
    assertEquals(standard, PartonProcess.parse(text).toString());
    assertEquals(PartonProcess.parse(standard), PartonProcess.parse(text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u u~ > z z, z > e+ e-; 2; 36",
        "u u~ > z z, z > e+ e-, z > e- e+; 2; 36",
        "u u~ > z z, z > e+ e-, z > mu+ mu-; 1; 36",
        "u u~ > z g g, z > d d~ g g; 4; 36",
        "u u~ > z{0} z{T}; 1; 36",
        "u{L} u~ > z{0} z{0}; 2; 18",
        "t > b w+ g g; 2; 6",
        "z{T} > e+ e-; 1; 2"
      })
  void factors(String text, long symmetry, long average) {
    PartonProcess process = PartonProcess.parse(text);
    assertEquals(symmetry, process.symmetryFactor());
    assertEquals(average, process.initialHelicities() * process.initialColours(3));
  }

  @Test
  void productsTakeTheirParentsPlace() {
    PartonProcess process = PartonProcess.parse("g g > t t~ g, (t > w+ b, w+ > e+ ve)");
    assertEquals("[g, g, e+, ve, b, t~, g]", process.particles().toString());
    assertEquals(List.of(0b11100, 0b1100), process.decays().stream().map(Decay::legs).toList());
    assertEquals(List.of(Particle.TOP), process.propagators(0b11100));
    assertEquals(List.of(), process.propagators(0b1010000));
    assertEquals(1.4915, Interactions.of(process, Parameters.defaults()).width(Particle.TOP));
  }

  @Test
  void aSingleDollarMarksSChannels() {
    PartonProcess process = PartonProcess.parse("e+ e- > e+ e- $ z");
    assertEquals(List.of(Particle.PHOTON, Particle.Z), process.propagators(0b1100));
    assertTrue(process.isKeptOffShell(0b1100, Particle.Z));
    assertFalse(process.isKeptOffShell(0b1100, Particle.PHOTON));
    assertFalse(process.isKeptOffShell(0b0101, Particle.Z));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u u~ > d d~ g QED=2; [1, 2, 3]",
        "u u~ > d d~ g QED^2==2; [2]",
        "u u~ > d d~ g QCD^2>2; [2, 3]",
        "e+ e- > mu+ mu-; [0]"
      })
  void powersOfAlphaS(String text, String powers) {
    assertEquals(powers, PartonProcess.parse(text).strongOrders().toString());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "u u~ > d d~ QED=2; [[0, 1], [1]]",
        "u d > u d h; [[1], [1]]",
        "u u~ > z z, z > d d~; [[2]]",
        "e+ e- > a a; [[0]]"
      })
  void singletExchangesAreSavedWithTheTable(String text, String singlets, @TempDir Path folder) {
    PartonProcess process = PartonProcess.parse(text);
    assertEquals(singlets, process.colourContent().singlets().toString());
    Path file = folder.resolve("table.json");
    RowTable.of(process.colourContent()).save(file);
    assertEquals(process.colourContent(), RowTable.read(file).content());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "g g > t t~ a; true; true; true",
        "g g > t t~ h; true; true; true",
        "u u~ > z g; false; true; true",
        "u d~ > e+ ve a; false; true; true",
        "u d~ > w+ a g; false; true; false",
        "g g > w+ w- b b~; false; false; false",
        "g g > w+ w- b b~ / t; false; true; true",
        "g g > t t~, t > w+ b; false; false; false",
        "u u~ > g g / g; true; false; false"
      })
  void symmetries(String text, boolean parity, boolean colour, boolean gauge) {
    CurrentGraph graph = CurrentGraph.of(PartonProcess.parse(text), Parameters.defaults());
    assertEquals(
        List.of(parity, colour, gauge),
        List.of(graph.conservesParity(), graph.conservesColourCurrent(), graph.isGaugeInvariant()));
  }

  @Test
  void theEffectiveCouplingCountsOnce() {
    Parameters heft = Parameters.of(Model.HEFT);
    assertEquals(4, PartonProcess.parse("g g > h g g", heft).strongOrder());
    assertEquals("QCD=0 QED=1 HIG=1", PartonProcess.parse("g g > h h", heft).describeDiagrams());
    assertThrows(InvalidInputException.class, () -> PartonProcess.parse("g g > h > b b~", heft));
  }

  @Test
  void fiveJetsHaveFortyOneGroups() {
    List<PartonProcess> all = Multiparticles.defaults().expand("p p > 5j");
    assertEquals(355, all.size());
    assertEquals(41, SubprocessGroup.of(all, Parameters.defaults()).size());
  }
}
