package org.fierz.formats.lhe;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import org.fierz.formats.text.Scientific;

/**
 * Collects the text of new events of a Les Houches file, with all the digits of their numbers.
 *
 * @since 0.2
 */
public final class EventText {
  private static final int LONGEST_LINE = 256;

  private byte[] text = new byte[1 << 14];
  private int length;

  /**
   * Starts an event of so many particles.
   *
   * @param process IDPRUP
   * @param scale SCALUP, in GeV
   */
  public void begin(
      int particles, int process, double weight, double scale, double alphaQed, double alphaS) {
    reserve(particles + 2);
    word("<event>\n");
    whole(particles, 2);
    whole(process, 4);
    for (double value : new double[] {weight, scale, alphaQed, alphaS}) {
      number(value);
    }
    word("\n");
  }

  /** Adds the next particle, with its last mother and its colour tags; 0 is none. */
  public void add(LheParticle particle, int lastMother, int colour, int anticolour) {
    whole(particle.pdgCode(), 5);
    whole(particle.status(), 3);
    whole(particle.mother(), 3);
    whole(lastMother, 3);
    whole(colour, 4);
    whole(anticolour, 4);
    number(particle.px());
    number(particle.py());
    number(particle.pz());
    number(particle.energy());
    number(particle.mass());
    word(" 0");
    whole((int) particle.spin(), 3);
    word("\n");
  }

  /** Adds the scale by which a shower matches each particle; 0 leaves one out. */
  public void addMatchingScales(double[] scales) {
    reserve(scales.length + 2);
    word("<scales");
    for (int row = 0; row < scales.length; row++) {
      if (scales[row] > 0) {
        word(" pt_clust_" + (row + 1) + "=\"");
        length = Scientific.write(scales[row], text, length);
        word("\"");
      }
    }
    word("></scales>\n");
  }

  /** Closes the event. */
  public void end() {
    word("</event>\n");
  }

  /** Writes all events so far. */
  public void writeTo(OutputStream out) throws IOException {
    out.write(text, 0, length);
  }

  private void reserve(int lines) {
    if (length + LONGEST_LINE * lines > text.length) {
      text = Arrays.copyOf(text, 2 * (length + LONGEST_LINE * lines));
    }
  }

  private void whole(int value, int width) {
    String digits = Integer.toString(value);
    for (int blanks = Math.max(1, width - digits.length()); blanks > 0; blanks--) {
      text[length++] = ' ';
    }
    word(digits);
  }

  private void number(double value) {
    word(value < 0 ? " " : value == 0 ? "  0" : "  ");
    length = value == 0 ? length : Scientific.write(value, text, length);
  }

  private void word(String word) {
    for (int i = 0; i < word.length(); i++) {
      text[length++] = (byte) word.charAt(i);
    }
  }
}
