package org.fierz.formats.lhapdf;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.StringTokenizer;
import java.util.function.IntFunction;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.FortranNumbers;
import org.fierz.formats.text.TextInput;
import org.fierz.io.Digits;
import org.jspecify.annotations.Nullable;

/**
 * One member of an LHAPDF6 set, in the format {@code lhagrid1}.
 *
 * @param set the name of the set
 * @param id the LHAPDF id of this member; 0 if its set has none
 * @param subgrids in ascending Q, each starting where the last one ends
 * @param others reads another member of the set
 * @since 0.2
 */
public record PdfMember(
    String set,
    int member,
    int id,
    Metadata metadata,
    List<Subgrid> subgrids,
    IntFunction<PdfMember> others) {
  /** The most values in a subgrid. */
  private static final int MAX_VALUES = 1 << 24;

  /** The values of x f(x, Q) between two flavour thresholds. The arrays are the caller's. */
  public static final class Subgrid {
    private final double[] xs;
    private final double[] qs;
    private final int[] flavours;
    private final double[] values;

    private Subgrid(double[] xs, double[] qs, int[] flavours) {
      this.xs = xs;
      this.qs = qs;
      this.flavours = flavours;
      values = new double[xs.length * qs.length * flavours.length];
    }

    /** The knots in x, ascending. */
    public double[] xs() {
      return xs;
    }

    /** The knots in Q, in GeV, ascending. */
    public double[] qs() {
      return qs;
    }

    /** The PDG codes of the columns, with 21 for the gluon. */
    public int[] flavours() {
      return flavours;
    }

    /** The value at a pair of knots, in a column. */
    public double value(int x, int q, int column) {
      return values[(x * qs.length + q) * flavours.length + column];
    }
  }

  /**
   * Reads a member from the folder of its set, with the index and the defaults of an installation.
   */
  static PdfMember read(Path folder, int member, PdfSets sets) {
    Path info = PdfSets.infoFile(folder);
    String set = info.getFileName().toString().replaceFirst("\\.info$", "");
    Metadata shared = PdfSets.metadata(info).over(sets.defaults(info));
    Path file = folder.resolve(String.format(Locale.ROOT, "%s_%04d.dat", set, member));
    if (!Files.exists(file)) {
      throw new InvalidInputException(
          "the set " + set + " has no member " + member + ": " + file + " is missing");
    }
    try (TextInput input = TextInput.open(file)) {
      Metadata metadata = Metadata.read(input).over(shared);
      if (!metadata.text("Format", "lhagrid1").equals("lhagrid1")) {
        throw metadata.error("Format", "must be lhagrid1");
      }
      List<Subgrid> subgrids = new ArrayList<>();
      for (String line = next(input); line != null; line = next(input)) {
        Subgrid subgrid = subgrid(input, line);
        if (!subgrids.isEmpty()) {
          double[] below = subgrids.get(subgrids.size() - 1).qs;
          if (below[below.length - 1] != subgrid.qs[0]) {
            throw input.error("this subgrid must start at the Q where the one before it ends");
          }
        }
        subgrids.add(subgrid);
      }
      if (subgrids.isEmpty()) {
        throw input.error("the file ends before its first grid");
      }
      double[] last = subgrids.get(subgrids.size() - 1).qs;
      double greatest = metadata.number("QMax", 0);
      // Sets round their QMax, but no flavour threshold is this near to it.
      if (last[last.length - 1] < greatest / 2) {
        throw input.error(
            "the grids end at Q = %s GeV, but QMax is %s, so the file is cut short; install the set again"
                .formatted(Digits.brief(last[last.length - 1]), Digits.brief(greatest)));
      }
      int first = sets.firstId(set).orElseGet(() -> (int) metadata.number("SetIndex", -member));
      return new PdfMember(
          set,
          member,
          first + member,
          metadata,
          List.copyOf(subgrids),
          other -> read(folder, other, sets));
    }
  }

  private static Subgrid subgrid(TextInput input, String first) {
    double[] xs = knots(input, first, "x");
    double[] qs = knots(input, require(input), "Q");
    double[] codes = numbers(input, require(input));
    int[] flavours = Arrays.stream(codes).mapToInt(code -> code == 0 ? 21 : (int) code).toArray();
    if (Arrays.stream(codes).anyMatch(code -> code != (int) code)
        || Arrays.stream(flavours).distinct().count() < flavours.length) {
      throw input.error("the flavours must be distinct PDG codes");
    }
    if ((double) xs.length * qs.length * flavours.length > MAX_VALUES) {
      throw input.error("the subgrid passes the limit of " + MAX_VALUES + " values");
    }
    Subgrid subgrid = new Subgrid(xs, qs, flavours);
    for (int row = 0; row < xs.length * qs.length; row++) {
      double[] values = numbers(input, require(input));
      if (values.length != flavours.length) {
        throw input.error(
            "there are " + values.length + " values for " + flavours.length + " flavours");
      }
      System.arraycopy(values, 0, subgrid.values, row * values.length, values.length);
    }
    if (!require(input).equals("---")) {
      throw input.error("the subgrid has more rows than knots; a line of --- must end it");
    }
    return subgrid;
  }

  private static double[] knots(TextInput input, String line, String variable) {
    double[] knots = numbers(input, line);
    boolean ascending = knots.length >= 2 && knots[0] > 0;
    for (int i = 1; ascending && i < knots.length; i++) {
      ascending = Math.log(knots[i]) > Math.log(knots[i - 1]);
    }
    if (!ascending) {
      throw input.error(
          "the knots in " + variable + " must be two or more, positive and ascending");
    }
    return knots;
  }

  private static double[] numbers(TextInput input, String line) {
    StringTokenizer words = new StringTokenizer(line);
    double[] numbers = new double[words.countTokens()];
    for (int i = 0; i < numbers.length; i++) {
      String word = words.nextToken();
      numbers[i] = FortranNumbers.parseOrNaN(word);
      if (Double.isNaN(numbers[i])) {
        throw input.error("a number must stand in place of " + TextInput.quote(word));
      }
    }
    return numbers;
  }

  private static String require(TextInput input) {
    String line = next(input);
    if (line == null) {
      throw input.error("the file ends within a subgrid; install the set again");
    }
    return line;
  }

  private static @Nullable String next(TextInput input) {
    for (String line = input.readLine(); line != null; line = input.readLine()) {
      String text = line.strip();
      if (!text.isEmpty() && text.charAt(0) != '#') {
        return text;
      }
    }
    return null;
  }
}
