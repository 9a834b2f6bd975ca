package org.fierz.formats.lhe;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import org.fierz.formats.text.Scientific;

/**
 * Collects the text of new events of a Les Houches file, with all the digits of their numbers.
 *
 * @since 0.2
 */
public final class EventText {
  private static final int LONGEST_LINE = 256;
  private static final int BRIEF_DECIMALS = 7;

  private byte[] text = new byte[1 << 16];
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

  /** Adds {@code <mgrwt>}. */
  public void add(ScaleRecord record) {
    reserve(8 + record.beams().get(0).size() + record.beams().get(1).size());
    word("<mgrwt>\n<rscale>");
    whole(record.strongPower(), 2);
    brief(record.renormalisation());
    word("</rscale>\n<asrwt>");
    whole(record.emissions().size(), 2);
    record.emissions().forEach(this::brief);
    word("</asrwt>\n");
    for (int beam = 0; beam < 2; beam++) {
      List<ScaleRecord.Parton> line = record.beams().get(beam);
      word(beam == 0 ? "<pdfrwt beam=\"1\">" : "<pdfrwt beam=\"2\">");
      whole(line.size(), 2);
      line.forEach(parton -> whole(parton.code(), 3));
      line.forEach(parton -> brief(parton.x()));
      line.forEach(parton -> brief(parton.scale()));
      word("</pdfrwt>\n");
    }
    word("<totfact>");
    brief(record.factor());
    word("</totfact>\n</mgrwt>\n");
  }

  /** Adds the weights that {@link WeightGroups} declare, as factors on the event's own. */
  public void addWeights(double weight, double[] factors) {
    reserve(factors.length / 4 + 2);
    word("<rwgt>\n");
    for (int i = 0; i < factors.length; i++) {
      word("<wgt id='");
      word(Integer.toString(i + 1));
      word("'>");
      brief(weight * factors[i]);
      word(" </wgt>\n");
    }
    word("</rwgt>\n");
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
    int size = Math.abs(value);
    int places = value < 0 ? 3 : 2;
    for (int rest = size; rest > 9; rest /= 10) {
      places++;
    }
    int start = length;
    length += Math.max(width, places);
    int at = length;
    do {
      text[--at] = (byte) ('0' + size % 10);
      size /= 10;
    } while (size > 0);
    text[--at] = (byte) (value < 0 ? '-' : ' ');
    while (at > start) {
      text[--at] = ' ';
    }
  }

  private void number(double value) {
    word(value < 0 ? " " : value == 0 ? "  0" : "  ");
    length = value == 0 ? length : Scientific.write(value, text, length);
  }

  /** With MadGraph's eight digits. */
  private void brief(double value) {
    text[length++] = ' ';
    length = Scientific.write(value, BRIEF_DECIMALS, text, length);
  }

  private void word(String word) {
    int at = length;
    for (int i = 0; i < word.length(); i++) {
      text[at + i] = (byte) word.charAt(i);
    }
    length = at + word.length();
  }
}
