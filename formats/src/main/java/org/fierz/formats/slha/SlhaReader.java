package org.fierz.formats.slha;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.formats.slha.ParamCard.Entry;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/** Reads the {@link ModelInput}s of an SLHA card, and passes over all else. */
final class SlhaReader {
  static final int MAX_LINES = 1_000_000;

  private static final Pattern BLANKS = Pattern.compile("\\s+");
  private static final Pattern INDEX = Pattern.compile("[+-]?[0-9]{1,9}");

  private static final Set<String> OTHER_CKM_BLOCKS = Set.of("MGCKM", "CKMBLOCK", "VCKM", "VCKMIN");

  /** With the measured G_F and M_Z, no 1/alpha below 93 gives a real W mass. */
  private static final double LEAST_W_MASS = 75;

  private static final double GREATEST_W_MASS = 85;

  private final TextInput input;
  private final Map<ModelInput, Entry> entries = new HashMap<>();
  private final Map<ModelInput, String> remarks = new HashMap<>();

  /** What older layouts give in other places. */
  private final Map<ModelInput, Entry> secondChoices = new HashMap<>();

  /** An unreadable line may have been meant for any entry that its block lacks. */
  private final Map<ModelInput, Entry> garbled = new HashMap<>();

  private String block = "";
  private boolean hasBlocks;

  private SlhaReader(TextInput input) {
    this.input = input;
  }

  static Optional<ParamCard> read(TextInput input) {
    SlhaReader reader = new SlhaReader(input);
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (input.lineNumber() > MAX_LINES) {
        throw input.error("a parameter card may have at most " + MAX_LINES + " lines");
      }
      reader.follow(line);
    }
    return reader.hasBlocks ? Optional.of(reader.card()) : Optional.empty();
  }

  private ParamCard card() {
    secondChoices.forEach(entries::putIfAbsent);
    garbled.forEach(entries::putIfAbsent);
    Entry first = entries.get(ModelInput.INVERSE_ALPHA);
    if (first != null && first.value() > LEAST_W_MASS && first.value() < GREATEST_W_MASS) {
      entries.remove(ModelInput.INVERSE_ALPHA);
      entries.put(ModelInput.W_MASS, first);
      remarks.put(
          ModelInput.INVERSE_ALPHA,
          input.name() + " is in the M_W input scheme: SMINPUTS 1 is taken as M_W, not as 1/alpha");
    }
    if (entries.containsKey(ModelInput.WOLFENSTEIN.get(0))) {
      remarks.remove(ModelInput.WOLFENSTEIN.get(0));
    }
    return new ParamCard(input.name(), entries, remarks, true);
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
      startBlock(words.length > 1 ? words[1].toUpperCase(Locale.ROOT) : "");
    } else if (first.equals("DECAY")) {
      // The branching ratios that follow belong to no block.
      block = "DECAY";
      entry(text.substring(first.length()).strip());
      block = "";
    } else if (first.startsWith("DECAY") || first.equals("XSECTION") || isMarkup(first)) {
      block = "";
    } else {
      entry(text);
    }
  }

  private void startBlock(String name) {
    block = name;
    hasBlocks = true;
    if (OTHER_CKM_BLOCKS.contains(name)) {
      remarks.put(
          ModelInput.WOLFENSTEIN.get(0),
          place() + "block " + name + " is not read; give the CKM matrix in block WOLFENSTEIN");
    }
  }

  /** In an event file or a banner, XML surrounds the card. */
  private static boolean isMarkup(String word) {
    return word.startsWith("<") || word.startsWith("]]>");
  }

  private void entry(String text) {
    String key = BLANKS.split(text, 2)[0];
    if (!INDEX.matcher(key).matches()) {
      for (ModelInput each : ModelInput.all()) {
        if (each.block.name().equals(block) && !garbled.containsKey(each)) {
          String problem = " in block " + block + "; write an index, a blank and a value";
          garbled.put(each, fault("cannot read " + TextInput.quote(text) + problem));
        }
      }
      return;
    }
    int index = Integer.parseInt(key);
    String value = text.substring(key.length()).strip();
    if (block.equals("SMINPUTS") && ModelInput.MASSES_IN_SMINPUTS.containsKey(index)) {
      put(secondChoices, block, index, value);
    } else if (block.equals("MGYUKAWA")) {
      put(secondChoices, "YUKAWA", index, value);
    } else {
      put(entries, block, index, value);
    }
  }

  private void put(Map<ModelInput, Entry> target, String home, int index, String text) {
    ModelInput.at(home, index)
        .ifPresent(each -> target.put(each, checked(each, text, target.get(each))));
  }

  private Entry checked(ModelInput each, String text, @Nullable Entry earlier) {
    if (earlier != null && earlier.fault() != null) {
      return earlier;
    }
    try {
      Entry entry = Entry.read(each, text, place());
      return earlier == null || earlier.equals(entry)
          ? entry
          : fault(
              each + " was given above as " + earlier.value() + "; keep one of the two entries");
    } catch (InvalidInputException e) {
      return fault(String.valueOf(e.getMessage()));
    }
  }

  private Entry fault(String problem) {
    return Entry.faulty(place() + problem);
  }

  private String place() {
    return input.name() + ", line " + input.lineNumber() + ": ";
  }
}
