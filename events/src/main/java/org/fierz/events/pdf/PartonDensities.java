package org.fierz.events.pdf;

import java.util.stream.IntStream;
import org.fierz.formats.lhapdf.Metadata;
import org.fierz.formats.lhapdf.PdfMember;
import org.fierz.formats.lhapdf.PdfSets;

/**
 * The densities x f(x, Q) of the quarks, the gluon and the photon in a member of an LHAPDF6 set,
 * with LHAPDF's defaults: log-bicubic interpolation, and its "continuation" outside the grid. It is
 * immutable, and threads can share it.
 *
 * @since 0.2
 */
public final class PartonDensities {
  /** The length of the array that {@link #evaluate} fills. */
  public static final int FLAVOURS = 14;

  private final String name;
  private final int id;
  private final int particle;
  private final PdfMember member;
  private final DensityTable table;
  private final boolean[] present = new boolean[FLAVOURS];
  private final StrongCoupling coupling;

  /** Prepares a member that has been read. */
  public PartonDensities(PdfMember member) {
    Metadata metadata = member.metadata();
    name = member.set() + (member.member() == 0 ? "" : "/" + member.member());
    id = member.id();
    particle = (int) metadata.number("Particle", 2212);
    this.member = member;
    table =
        new DensityTable(
            IntStream.range(0, FLAVOURS)
                .mapToObj(slot -> new DensityTable.Column(member, slot))
                .toList());
    for (int slot = 0; slot < FLAVOURS; slot++) {
      present[slot] = DensityTable.has(member, slot);
    }
    coupling = StrongCoupling.of(metadata);
  }

  /** Finds an installed set; see {@link PdfSets#find}. */
  public static PartonDensities find(String set) {
    return new PartonDensities(PdfSets.installed().find(set));
  }

  /** What it was made from. */
  public PdfMember member() {
    return member;
  }

  /** Where {@link #evaluate} puts a PDG code, with 0 or 21 for the gluon; -1 if nowhere. */
  public static int slot(int code) {
    if (code == 21 || code == 22) {
      return code == 21 ? 6 : 13;
    }
    return code >= -6 && code <= 6 ? code + 6 : -1;
  }

  /** The set's name, with {@code /MEMBER} unless that is 0. */
  public String name() {
    return name;
  }

  /** The LHAPDF id; 0 if the set has none. */
  public int id() {
    return id;
  }

  /** The PDG code of the hadron. */
  public int particle() {
    return particle;
  }

  /** Whether the set has a density for a PDG code. */
  public boolean has(int code) {
    return slot(code) >= 0 && present[slot(code)];
  }

  /** The set's own alpha_s. */
  public StrongCoupling coupling() {
    return coupling;
  }

  /** x f(x, Q) for a PDG code, with Q in GeV; 0 if the set lacks it. It can be negative. */
  public double xf(int code, double x, double q) {
    double[] all = new double[FLAVOURS];
    evaluate(x, q, all);
    return has(code) ? all[slot(code)] : 0;
  }

  /** Puts x f(x, Q) of each flavour in its {@link #slot}. */
  public void evaluate(double x, double q, double[] out) {
    table.evaluate(x, q, out);
  }
}
