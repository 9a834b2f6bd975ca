package org.fierz.formats.lhe;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.fierz.formats.text.FortranNumbers;

/**
 * Reads the named weights of events, from {@code <wgt>} or {@code <weights>}. For one thread.
 *
 * @since 0.3
 */
public final class WeightReader {
  private final Map<String, Integer> places = new HashMap<>();
  private final List<byte[]> ids = new ArrayList<>();
  private final FortranNumbers numbers = new FortranNumbers();

  /** For those that a header declares. */
  public WeightReader(List<NamedWeight> declared) {
    for (NamedWeight weight : declared) {
      places.put(weight.id(), ids.size());
      ids.add(weight.id().getBytes(StandardCharsets.ISO_8859_1));
    }
  }

  /** One for each declaration; NaN where the event has no number. */
  public double[] read(Segment event) {
    double[] weights = new double[ids.size()];
    Arrays.fill(weights, Double.NaN);
    byte[] text = event.bytes();
    int next = 0;
    for (int at = ids.isEmpty() ? text.length : 0; at < text.length; at++) {
      if (text[at] == '<' && startsWith(text, at, "<wgt ")) {
        int end = find(text, at, '>', '>');
        int open = find(text, at, '"', '\'');
        int close = open < end ? find(text, open + 1, text[open], text[open]) : end;
        int place = close < end ? place(text, open + 1, close, next) : -1;
        if (place >= 0) {
          weights[place] = number(text, end + 1);
          next = place + 1;
        }
        at = end;
      } else if (text[at] == '<' && startsWith(text, at, "<weights")) {
        int end = find(text, at, '>', '>') + 1;
        for (int place = 0; place < weights.length; place++) {
          double value = number(text, end);
          if (Double.isNaN(value)) {
            break;
          }
          weights[place] = value;
          end = numbers.end();
        }
      }
    }
    return weights;
  }

  /** Weights mostly come in the order of their declarations, which spares making a string. */
  private int place(byte[] text, int from, int to, int likely) {
    if (likely < ids.size()
        && Arrays.equals(text, from, to, ids.get(likely), 0, ids.get(likely).length)) {
      return likely;
    }
    String id = new String(text, from, to - from, StandardCharsets.ISO_8859_1);
    return places.getOrDefault(LheHeader.unescape(id).strip(), -1);
  }

  private double number(byte[] text, int from) {
    int at = from;
    while (at < text.length && text[at] <= ' ') {
      at++;
    }
    return at < text.length ? numbers.read(text, at) : Double.NaN;
  }

  /** The length of the text if neither is there. */
  private static int find(byte[] text, int from, int one, int other) {
    int at = from;
    while (at < text.length && text[at] != one && text[at] != other) {
      at++;
    }
    return at;
  }

  private static boolean startsWith(byte[] text, int at, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (at + i >= text.length || text[at + i] != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }
}
