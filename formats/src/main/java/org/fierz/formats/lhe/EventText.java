package org.fierz.formats.lhe;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.fierz.formats.text.Scientific;

/**
 * Writes one new event of a Les Houches file, with all the digits of its numbers.
 *
 * @since 0.2
 */
public final class EventText {
  private static final int LONGEST_LINE = 256;

  private final byte[] text;
  private int length;

  /**
   * Starts an event of so many particles.
   *
   * @param process IDPRUP
   * @param scale SCALUP, in GeV
   */
  public EventText(
      int particles, int process, double weight, double scale, double alphaQed, double alphaS) {
    text = new byte[LONGEST_LINE * (particles + 2)];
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

  /** The whole event, with its closing tag and line end. */
  public byte[] finish() {
    word("</event>\n");
    return Arrays.copyOf(text, length);
  }

  private void whole(int value, int width) {
    String digits = Integer.toString(value);
    for (int blanks = Math.max(1, width - digits.length()); blanks > 0; blanks--) {
      text[length++] = ' ';
    }
    word(digits);
  }

  private void number(double value) {
    word(value < 0 ? " " : "  ");
    length = Scientific.write(value, text, length);
  }

  private void word(String word) {
    byte[] bytes = word.getBytes(StandardCharsets.US_ASCII);
    System.arraycopy(bytes, 0, text, length, bytes.length);
    length += bytes.length;
  }
}
