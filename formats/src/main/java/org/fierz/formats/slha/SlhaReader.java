package org.fierz.formats.slha;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.fierz.formats.slha.ParamCard.Entry;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;

/** Reads the blocks MASS and SMINPUTS of an SLHA card, and passes over all else. */
final class SlhaReader {
  static final int MAX_LINES = 1_000_000;

  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern INDEX = Pattern.compile("[+-]?[0-9]{1,9}");
  private static final int SMINPUTS_Z_MASS = 4;

  private final TextInput input;
  private final long linesBefore;
  private final Map<ModelInput, Entry> entries = new EnumMap<>(ModelInput.class);

  /** The old layout gives the Z mass in SMINPUTS as well. */
  private final Map<ModelInput, Entry> secondChoices = new EnumMap<>(ModelInput.class);

  /** An unreadable line may have been meant for any entry that its block lacks. */
  private final Map<ModelInput, Entry> garbled = new EnumMap<>(ModelInput.class);

  private String block = "";
  private boolean hasBlocks;

  private SlhaReader(TextInput input, long linesBefore) {
    this.input = input;
    this.linesBefore = linesBefore;
  }

  static Optional<ParamCard> read(TextInput input, long linesBefore) {
    SlhaReader reader = new SlhaReader(input, linesBefore);
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (input.lineNumber() > MAX_LINES) {
        throw input.error("a parameter card may have at most " + MAX_LINES + " lines");
      }
      reader.follow(line);
    }
    reader.secondChoices.forEach(reader.entries::putIfAbsent);
    reader.garbled.forEach(reader.entries::putIfAbsent);
    return reader.hasBlocks
        ? Optional.of(new ParamCard(input.name(), reader.entries))
        : Optional.empty();
  }

  private void follow(String line) {
    int comment = line.indexOf('#');
    String text = (comment < 0 ? line : line.substring(0, comment)).strip();
    if (text.isEmpty()) {
      return;
    }
    String[] words = BLANKS.split(text, 3);
    String first = words[0].toUpperCase(Locale.ROOT);
    if (first.equals("BLOCK")) {
      block = words.length > 1 ? words[1].toUpperCase(Locale.ROOT) : "";
      hasBlocks = true;
    } else if (first.startsWith("DECAY") || first.equals("XSECTION") || isMarkup(first)) {
      block = "";
    } else if (block.equals("MASS") || block.equals("SMINPUTS")) {
      entry(words, text);
    }
  }

  /** In an event file or a banner, XML surrounds the card. */
  private static boolean isMarkup(String word) {
    return word.startsWith("<") || word.startsWith("]]>");
  }

  private void entry(String[] words, String text) {
    if (!INDEX.matcher(words[0]).matches()) {
      for (ModelInput each : ModelInput.values()) {
        if (each.block.equals(block) && !garbled.containsKey(each)) {
          String problem = " in block " + block + "; write an index, a blank and a value";
          garbled.put(each, fault("cannot read " + TextInput.quote(text) + problem));
        }
      }
      return;
    }
    int index = Integer.parseInt(words[0]);
    String value = text.substring(words[0].length()).strip();
    if (block.equals("SMINPUTS") && index == SMINPUTS_Z_MASS) {
      put(secondChoices, ModelInput.Z_MASS, value);
    } else {
      ModelInput.at(block, index).ifPresent(each -> put(entries, each, value));
    }
  }

  private void put(Map<ModelInput, Entry> target, ModelInput each, String text) {
    double value = FortranNumbers.parseOrNaN(text);
    Entry earlier = target.get(each);
    if (earlier != null && earlier.fault() != null) {
      return;
    }
    if (Double.isNaN(value)) {
      String problem = each.description + " is " + TextInput.quote(text);
      target.put(each, fault(problem + "; write one number, like 1.725e+02"));
    } else if (!each.allows(value)) {
      target.put(each, fault(each.outOfRange(value)));
    } else if (earlier != null && earlier.value() != value) {
      String problem = each.description + " was given above as " + earlier.value();
      target.put(each, fault(problem + "; keep one of the two entries"));
    } else {
      target.put(each, Entry.of(value));
    }
  }

  private Entry fault(String problem) {
    return Entry.faulty(
        input.name() + ", line " + (linesBefore + input.lineNumber()) + ": " + problem);
  }
}
