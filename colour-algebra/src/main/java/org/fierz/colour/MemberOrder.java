package org.fierz.colour;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;

/** Puts back in order the members of a table file that a JSON tool has sorted by name. */
final class MemberOrder {
  private static final List<String> NAMES =
      List.of(
          ("format version gluons quark_lines pairings singlets flows denominator overlaps rows crc32"
                  + " connection gluon_counts u1_gluons shape degree coefficients mod fund")
              .split(" "));

  private static final int LOOK_AHEAD = 100;
  private static final Pattern SORTED = Pattern.compile("[^{]{0,3}\\s*+\\{\\s*+\"crc32\"");
  private static final Pattern NAME = Pattern.compile("\\s*+\"(\\w++)\"");

  private MemberOrder() {}

  /** The same stream, unless its members are sorted; then it is held in memory. */
  static InputStream restore(InputStream stream) throws IOException {
    InputStream in = new BufferedInputStream(stream);
    in.mark(LOOK_AHEAD);
    String start = new String(in.readNBytes(LOOK_AHEAD), ISO_8859_1);
    in.reset();
    if (!SORTED.matcher(start).lookingAt()) {
      return in;
    }
    int room = (int) Math.min(Integer.MAX_VALUE / 2, Runtime.getRuntime().maxMemory() / 16);
    String text = new String(in.readNBytes(room), ISO_8859_1);
    if (in.read() >= 0) {
      throw new InvalidInputException(
          "its members were sorted, and it is too large to sort them back; give Java a larger heap"
              + " (-Xmx)");
    }
    int open = text.indexOf('{');
    int close = Math.max(text.lastIndexOf('}'), open + 1);
    String members = ordered(text.substring(open + 1, close));
    String inner =
        Pattern.compile("\\{([^{}]*+)}")
            .matcher(members)
            .replaceAll(object -> Matcher.quoteReplacement("{" + ordered(object.group(1)) + "}"));
    return new ByteArrayInputStream(("{" + inner + text.substring(close)).getBytes(ISO_8859_1));
  }

  /** Sorts the members of one object. No string in a table holds a comma or a bracket. */
  private static String ordered(String object) {
    List<String> members = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < object.length(); i++) {
      char c = object.charAt(i);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (c == ',' && depth == 0) {
        members.add(object.substring(start, i));
        start = i + 1;
      }
    }
    members.add(object.substring(start));
    members.sort(Comparator.comparingInt(MemberOrder::rank));
    return String.join(",", members);
  }

  private static int rank(String member) {
    Matcher name = NAME.matcher(member);
    return name.lookingAt() ? NAMES.indexOf(name.group(1)) : NAMES.size();
  }
}
