package org.fierz.bindings;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.Settings;
import org.fierz.formats.text.TextInput;
import org.fierz.io.AtomicFile;
import org.fierz.io.RunFiles;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The answer to an order of the Binoth Les Houches Accord, version 2 (arXiv:1308.3462): the order's
 * lines, each with "| OK", "| 1 LABEL" or "| Error: REASON". Labels count from 1. A contract is
 * read by answering its lines again, so no other state lies between signing and running.
 */
final class Contract {
  private static final int MAX_LINES = 1_000_000;
  private static final int MAX_LINE_LENGTH = 5000;
  private static final String DECLINED = "Error: ";

  /**
   * What a label stands for.
   *
   * @param text the process, to be read again once the generator has set its parameters
   * @param factor undoes the averages and the symmetry factor that the order turned off
   */
  record Item(
      String text, PartonProcess process, AmplitudeType type, Settings settings, double factor) {}

  private final StringBuilder text = new StringBuilder();
  private final List<Item> items = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();
  private final OrderTerms terms = new OrderTerms();

  private Contract(TextInput input, boolean signed) {
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (input.lineNumber() > MAX_LINES || line.length() > MAX_LINE_LENGTH) {
        throw input.error(
            "an order has at most %d lines of %d characters".formatted(MAX_LINES, MAX_LINE_LENGTH));
      }
      String[] sides = line.split("#", 2)[0].split("\\|", 2);
      String request = sides[0].strip();
      if (request.isEmpty()) {
        text.append(line).append('\n');
        continue;
      }
      String answer = answer(request, input);
      text.append(request).append(" | ").append(answer).append('\n');
      String found = sides.length == 2 ? sides[1].strip().replaceAll("\\s++", " ") : "";
      boolean agrees =
          answer.startsWith(DECLINED) ? found.startsWith(DECLINED) : found.equals(answer);
      if (signed && !agrees) {
        throw input.error(
            "Fierz answers this line with \"" + answer + "\"; have the order signed again");
      }
    }
    if (items.isEmpty()) {
      refusals.add(
          input.name()
              + (text.isEmpty()
                  ? " is empty (a generator must close its order before it has it signed)"
                  : " has no subprocess that Fierz can give"));
    }
  }

  private String answer(String request, TextInput input) {
    try {
      if (request.contains("->")) {
        items.add(terms.item(request));
        return "1 " + items.size();
      }
      terms.take(request);
      return "OK";
    } catch (InvalidInputException e) {
      String reason = String.valueOf(e.getMessage()).replaceAll("[|#\\p{Cntrl}]", " ");
      refusals.add(String.valueOf(input.error(reason).getMessage()));
      return DECLINED + reason;
    }
  }

  /** Writes the contract for an order, and then throws if it declines anything. */
  static void sign(Path order, Path file) {
    new RunFiles().output(file, "the contract").run(() -> answerInFile(order, file));
  }

  private static void answerInFile(Path order, Path file) {
    Contract contract;

    try (TextInput input = TextInput.open(order)) {
      contract = new Contract(input, false);
    }
    String whole = "# BLHA2 contract signed by Fierz\n" + contract.text;
    AtomicFile.write(file, out -> out.write(whole.getBytes(StandardCharsets.UTF_8)));
    if (!contract.refusals.isEmpty()) {
      throw new InvalidInputException(
          contract.refusals.get(0) + "; " + file + " has the answer to each line");
    }
  }

  /** What the labels of a signed contract stand for. What it declines has no label. */
  static List<Item> read(Path file) {
    try (TextInput input = TextInput.open(file)) {
      Contract contract = new Contract(input, true);
      if (contract.items.isEmpty()) {
        throw new InvalidInputException(contract.refusals.get(0));
      }
      return List.copyOf(contract.items);
    }
  }
}
