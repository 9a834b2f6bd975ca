package org.fierz.bindings;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.fierz.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ContractTest {
  private static final String ORDER =
      """
      # An order
      InterfaceVersion BLHA2
      Model SMdiag
      CorrectionType QCD
      Extra HelAvgInitial no
      MassiveParticles 6
      AlphasPower 2
      AlphaPower 0
      AmplitudeType tree
      21 21 -> -6 6
      AmplitudeType ccTree  # a comment
      5 -5->6 -6
      """;

  @TempDir Path folder;

  private Path contract() {
    return folder.resolve("contract");
  }

  private List<String> answers(String order) throws IOException {
    try {
      Contract.sign(Files.writeString(folder.resolve("order"), order), contract());
    } catch (InvalidInputException e) {
      assertTrue(e.getMessage().contains("order"), e.getMessage());
    }
    return Files.readAllLines(contract()).stream()
        .filter(line -> line.contains("|") && !line.startsWith("#"))
        .map(line -> line.substring(line.indexOf('|') + 1).strip())
        .toList();
  }

  @Test
  void eachLineIsAnswered() throws IOException {
    List<String> expected =
        List.of("OK", "OK", "OK", "OK", "OK", "OK", "OK", "OK", "1 1", "OK", "1 2");
    assertEquals(expected, answers(ORDER));
    assertEquals(expected, answers("\ufeff" + ORDER.replace("\n", "\r\n").replace(' ', '\t')));
    assertEquals(2, Contract.read(contract()).size());
  }

  @Test
  void whatCannotBeGivenIsDeclinedWithAllThatDependsOnIt() throws IOException {
    for (String option :
        List.of(
            "AmplitudeType Loop",
            "AlphasPower 3\nAlphaPower 0",
            "Model MSSM",
            "OperationMode CouplingsStrippedOff",
            "AmplitudeType ccTree\nExtra ColourOrder lc")) {
      List<String> answers =
          answers("AmplitudeType Tree\n21 21 -> 21 21\n" + option + "\n21 21 -> 6 -6");
      assertEquals("1 1", answers.get(1), option);
      assertTrue(answers.get(answers.size() - 1).startsWith("Error: "), option);
      assertThrows(
          InvalidInputException.class, () -> Contract.sign(folder.resolve("order"), contract()));
    }
  }

  @Test
  void theDefaultTypeIsTheLoop() throws IOException {
    assertTrue(answers("21 21 -> 6 -6").get(0).contains("Loop"));
    assertThrows(InvalidInputException.class, () -> Contract.read(contract()));
  }

  @Test
  void anOrderThatIsStillInItsWritersBufferIsCalledEmpty() throws IOException {
    Path order = Files.createFile(folder.resolve("order"));
    String message =
        assertThrows(InvalidInputException.class, () -> Contract.sign(order, contract()))
            .getMessage();
    assertTrue(message.contains("is empty"), message);
  }

  @Test
  void anEditedContractIsRefused() throws IOException {
    answers(ORDER);
    Files.writeString(contract(), Files.readString(contract()).replace("| 1 2", "| 1 7"));
    String message =
        assertThrows(InvalidInputException.class, () -> Contract.read(contract())).getMessage();
    assertTrue(message.contains("line 13"), message);
  }

  @Test
  void everyDamagedOrderGetsAContractThatReadsBack() throws IOException {
    Random random = new Random(1);
    for (int trial = 0; trial < 300; trial++) {
      long labels =
          answers(Damage.done(ORDER, random)).stream().filter(a -> a.matches("1 \\d+")).count();
      if (labels > 0) {
        assertEquals(labels, Contract.read(contract()).size());
      } else {
        assertThrows(InvalidInputException.class, () -> Contract.read(contract()));
      }
    }
  }
}
