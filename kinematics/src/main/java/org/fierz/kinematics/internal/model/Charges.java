package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.fierz.kinematics.process.Particle;

/** The sums over outgoing particles that a vertex may conserve. */
public enum Charges {
  /** In thirds. */
  ELECTRIC("charge"),
  QUARKS("the number of quarks"),
  ELECTRONS("the lepton flavour of e- and ve", 11),
  MUONS("the lepton flavour of mu- and vm", 13),
  TAUS("the lepton flavour of ta- and vt", 15),
  FIRST_GENERATION("the flavour of u and d", 1),
  SECOND_GENERATION("the flavour of c and s", 3),
  THIRD_GENERATION("the flavour of t and b", 5);

  private final String words;

  /** The lower PDG code of the doublet that is counted. */
  private final int doublet;

  Charges(String words) {
    this(words, 0);
  }

  Charges(String words, int doublet) {
    this.words = words;
    this.doublet = doublet;
  }

  /** Those that all of these vertices conserve. */
  public static List<Charges> conservedBy(BitSet vertices) {
    List<Charges> conserved = new ArrayList<>();
    for (Charges charge : values()) {
      boolean holds = true;
      for (Vertex vertex : Vertices.all()) {
        if (vertices.get(vertex.index()) && vertex.lorentz() == Lorentz.FFV) {
          int sum = 0;
          for (int place = 0; place < 3; place++) {
            sum += charge.of(Vertices.particle(vertex.field(place)));
          }
          holds &= sum == 0;
        }
      }
      if (holds) {
        conserved.add(charge);
      }
    }
    return conserved;
  }

  public int of(Particle particle) {
    int code = particle.pdgCode();
    if (this == ELECTRIC) {
      return (int) Math.round(3 * particle.charge());
    }
    boolean counts =
        this == QUARKS
            ? particle.isFermion() && particle.isColoured()
            : Math.abs(code) == doublet || Math.abs(code) == doublet + 1;
    return counts ? Integer.signum(code) : 0;
  }

  int of(List<Leg> legs) {
    int sum = 0;
    for (Leg leg : legs) {
      sum += of(leg.particle());
    }
    return sum;
  }

  String words() {
    return words;
  }
}
