package org.fierz.formats.lhe;

/**
 * Declares the weights of scale and PDF variations as MadGraph does, with ids that count from 1.
 *
 * @since 0.3
 */
public final class WeightGroups {
  private final StringBuilder text = new StringBuilder();

  /** The tag of a group that has no weight yet. */
  private String opening = "";

  private int count;

  /** Starts a group. One that stays empty is left out. */
  public void open(String name, String combine) {
    opening = "<weightgroup name=\"" + plain(name) + "\" combine=\"" + plain(combine) + "\">\n";
  }

  /** Readers of these files know no XML entities. */
  private static String plain(String text) {
    return text.replaceAll("[^\\w +.-]", "_");
  }

  /** Adds a weight, with the factors on mu_R, mu_F and the emissions' scales, and an LHAPDF id. */
  public void add(double renormalisation, double factorisation, double emission, int pdf) {
    text.append(count > 0 && !opening.isEmpty() ? "</weightgroup>\n" : "").append(opening);
    opening = "";
    String attributes =
        "MUR=\"%s\" MUF=\"%s\" %sPDF=\"%s\""
            .formatted(
                renormalisation,
                factorisation,
                emission == 1 ? "" : "ALPSFACT=\"" + emission + "\" ",
                pdf);
    text.append("<weight id=\"" + ++count + "\" " + attributes + "> ");
    text.append(attributes.replace("\"", "")).append(" </weight>\n");
  }

  /** The whole {@code <initrwgt>}; empty without a weight. */
  @Override
  public String toString() {
    return count == 0 ? "" : "<initrwgt>\n" + text + "</weightgroup>\n</initrwgt>\n";
  }
}
