package org.fierz.formats.card;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.fierz.formats.text.TextInput;

/** Cuts a card into commands: drops comments, joins continued lines, splits at semicolons. */
public final class CardReader {
  private static final int MAX_LINES = 100_000;
  public static final int MAX_COMMANDS = 10_000;
  private static final int MAX_COMMAND_LENGTH = 1000;

  /** MadGraph colours the banner that it writes into the cards of a development version. */
  private static final Pattern COLOUR_CODE = Pattern.compile("\\e(?:\\[[0-9;]*+[mK]|\\(B)");

  private CardReader() {}

  public static List<Statement> read(TextInput input) {
    List<Statement> statements = new ArrayList<>();
    StringBuilder joined = new StringBuilder();
    long firstLine = 0;
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      if (input.lineNumber() > MAX_LINES) {
        throw input.error("a card may have at most " + MAX_LINES + " lines");
      }
      String plain = COLOUR_CODE.matcher(line).replaceAll("");
      int comment = plain.indexOf('#');
      String text = (comment < 0 ? plain : plain.substring(0, comment)).stripTrailing();
      if (text.isEmpty()) {
        continue;
      }
      firstLine = firstLine == 0 ? input.lineNumber() : firstLine;
      boolean continues = text.endsWith("\\");
      // MadGraph wraps long lines in mid-word, so nothing goes between the parts.
      joined.append(text, 0, text.length() - (continues ? 1 : 0));
      if (joined.length() > MAX_COMMAND_LENGTH) {
        throw input.error("the command is over the limit of " + MAX_COMMAND_LENGTH + " characters");
      }
      if (!continues) {
        for (String command : joined.toString().split(";", -1)) {
          List<String> words = Statement.split(command);
          if (!words.isEmpty()) {
            statements.add(new Statement(input.name(), firstLine, words));
          }
        }
        joined.setLength(0);
        firstLine = 0;
      }
      if (statements.size() > MAX_COMMANDS) {
        throw input.error("a card may have at most " + MAX_COMMANDS + " commands");
      }
    }
    if (firstLine != 0) {
      throw input.error(firstLine, "the card ends in a continued line; remove the last \\");
    }
    return statements;
  }
}
