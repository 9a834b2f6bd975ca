package org.fierz.events.pdf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fierz.formats.lhapdf.PdfMember;

/**
 * Members of a set that have the same knots, so that a flavour is interpolated for all at once.
 * Threads can share it.
 *
 * @since 0.3
 */
public final class Members {
  /** Couplings that agree at these scales, in GeV, are taken for one. */
  private static final double[] PROBES = {1, 3, 10, 91.188, 3000};

  private final List<Integer> ids;
  private final DensityTable[] flavours = new DensityTable[PartonDensities.FLAVOURS];
  private final List<StrongCoupling> couplings = new ArrayList<>();

  private Members(List<PdfMember> members) {
    ids = members.stream().map(PdfMember::id).toList();
    Arrays.setAll(
        flavours,
        slot ->
            new DensityTable(
                members.stream().map(member -> new DensityTable.Column(member, slot)).toList()));
    StrongCoupling last = StrongCoupling.of(members.get(0).metadata());
    for (PdfMember member : members) {
      StrongCoupling own = StrongCoupling.of(member.metadata());
      StrongCoupling before = last;
      last = Arrays.stream(PROBES).allMatch(q -> own.at(q) == before.at(q)) ? before : own;
      couplings.add(last);
    }
  }

  /** Some members in their order, in as few runs as their knots allow. */
  public static List<Members> of(List<PdfMember> members) {
    List<Members> runs = new ArrayList<>();
    for (int start = 0, end = 1; end <= members.size(); end++) {
      if (end == members.size() || !DensityTable.shareKnots(members.get(start), members.get(end))) {
        runs.add(new Members(members.subList(start, end)));
        start = end;
      }
    }
    return runs;
  }

  /** The LHAPDF id of each. */
  public List<Integer> ids() {
    return ids;
  }

  /** Puts each one's x f(x, Q) of a PDG code in an array. */
  public void densities(int code, double x, double q, double[] out) {
    flavours[PartonDensities.slot(code)].evaluate(x, q, out);
  }

  /** Puts each one's alpha_s in an array. */
  @SuppressWarnings("ReferenceEquality") // Equal couplings were made one object.
  public void couplings(double scale, double[] out) {
    for (int i = 0; i < couplings.size(); i++) {
      boolean known = i > 0 && couplings.get(i) == couplings.get(i - 1);
      out[i] = known ? out[i - 1] : couplings.get(i).at(scale);
    }
  }
}
