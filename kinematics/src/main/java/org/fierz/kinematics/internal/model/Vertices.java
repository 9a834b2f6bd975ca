package org.fierz.kinematics.internal.model;

import static org.fierz.kinematics.internal.model.Field.ANTI_PAIR_SCALAR;
import static org.fierz.kinematics.internal.model.Field.GLUON_TENSOR;
import static org.fierz.kinematics.internal.model.Field.MINUS_TENSOR;
import static org.fierz.kinematics.internal.model.Field.NEUTRAL_TENSOR;
import static org.fierz.kinematics.internal.model.Field.PAIR_SCALAR;
import static org.fierz.kinematics.internal.model.Field.PLUS_TENSOR;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.Wolfenstein;

/**
 * The table of every vertex that some variant of the model has. {@link Couplings} has the numbers.
 */
public final class Vertices {
  /** Two outgoing fields at their places in a vertex, and the outgoing field that they act as. */
  record Meeting(Vertex vertex, int placeOfA, int placeOfB, Field result) {}

  private static final List<Vertex> ALL = list();
  private static final List<List<Meeting>> MEETINGS = meetings();

  private Vertices() {}

  public static List<Vertex> all() {
    return ALL;
  }

  /** The indices of the vertices whose couplings these parameters do not make zero. */
  public static BitSet present(Parameters parameters) {
    BitSet present = new BitSet();
    Wolfenstein mixing = parameters.wolfenstein();
    for (Vertex vertex : ALL) {
      boolean has = true;
      if (vertex.order() == Order.HIG) {
        has = parameters.model().hasHiggsGluonCoupling();
      } else if (vertex.lorentz() == Lorentz.FFS) {
        has = parameters.yukawa(particle(vertex.first())) != 0;
      } else if (vertex.lorentz() == Lorentz.FFV && vertex.changesFlavour()) {
        has = Ckm.joins(mixing, particle(vertex.first()), particle(vertex.second()));
      }
      present.set(vertex.index(), has);
    }
    return present;
  }

  /** Each vertex that has both fields, once. */
  static List<Meeting> meetings(Field a, Field b) {
    return MEETINGS.get(a.index() * Field.COUNT + b.index());
  }

  private static List<List<Meeting>> meetings() {
    List<List<Meeting>> table =
        new ArrayList<>(Collections.nCopies(Field.COUNT * Field.COUNT, List.of()));
    for (Vertex vertex : ALL) {
      // The cyclic orders come first, and so stand for identical fields.
      for (int order = 0; order < 6; order++) {
        int a = order % 3;
        int b = (a + 1 + order / 3) % 3;
        int pair = vertex.field(a).index() * Field.COUNT + vertex.field(b).index();
        List<Meeting> found = new ArrayList<>(table.get(pair));
        if (found.isEmpty() || !found.get(found.size() - 1).vertex().equals(vertex)) {
          found.add(new Meeting(vertex, a, b, vertex.field(3 - a - b).anti()));
          table.set(pair, found);
        }
      }
    }
    return table;
  }

  static Particle particle(Field field) {
    return Objects.requireNonNull(field.particle());
  }

  private static List<Vertex> list() {
    Field g = Field.of(Particle.GLUON);
    Field z = Field.of(Particle.Z);
    Field plus = Field.of(Particle.W_PLUS);
    Field minus = Field.of(Particle.W_MINUS);
    Field h = Field.of(Particle.HIGGS);
    List<Vertex> table = new ArrayList<>();
    add(table, Lorentz.VVV, Order.QCD, g, g, g);
    add(table, Lorentz.VVT, Order.QCD, g, g, GLUON_TENSOR);
    for (Particle particle : Particle.values()) {
      if (Field.of(particle).isRow()) {
        addFermion(table, particle);
      }
    }
    // Each vertex of SU(2) is written in the cyclic order (-, +, neutral).
    add(table, Lorentz.VVT, Order.QED, minus, plus, NEUTRAL_TENSOR);
    for (Field neutral : List.of(Field.of(Particle.PHOTON), z)) {
      add(table, Lorentz.VVV, Order.QED, minus, plus, neutral);
      add(table, Lorentz.VVT, Order.QED, plus, neutral, MINUS_TENSOR);
      add(table, Lorentz.VVT, Order.QED, neutral, minus, PLUS_TENSOR);
    }
    for (Field scalar : List.of(h, ANTI_PAIR_SCALAR)) {
      add(table, Lorentz.VVS, Order.QED, minus, plus, scalar);
      add(table, Lorentz.VVS, Order.QED, z, z, scalar);
      add(table, Lorentz.SSS, Order.QED, h, h, scalar);
    }
    add(table, Lorentz.SSS, Order.QED, h, h, PAIR_SCALAR);
    add(table, Lorentz.GGS, Order.HIG, g, g, h);
    add(table, Lorentz.GTS, Order.HIG, g, GLUON_TENSOR, h);
    add(table, Lorentz.TTS, Order.HIG, GLUON_TENSOR, GLUON_TENSOR, h);
    return List.copyOf(table);
  }

  private static void addFermion(List<Vertex> table, Particle fermion) {
    Field row = Field.of(fermion);
    if (fermion.isQuark()) {
      add(table, Lorentz.FFV, Order.QCD, row, row.anti(), Field.of(Particle.GLUON));
    }
    if (!fermion.isNeutrino()) {
      add(table, Lorentz.FFV, Order.QED, row, row.anti(), Field.of(Particle.PHOTON));
      add(table, Lorentz.FFS, Order.QED, row, row.anti(), Field.of(Particle.HIGGS));
    }
    add(table, Lorentz.FFV, Order.QED, row, row.anti(), Field.of(Particle.Z));
    Particle partner = fermion.weakPartner();
    Field w = Field.of(fermion.charge() > partner.charge() ? Particle.W_MINUS : Particle.W_PLUS);
    for (Particle other : Particle.values()) {
      boolean mixes = fermion.isQuark() && other.isQuark() && other.charge() == partner.charge();
      if (other == partner || mixes) {
        add(table, Lorentz.FFV, Order.QED, row, Field.of(other).anti(), w);
      }
    }
  }

  private static void add(List<Vertex> table, Lorentz lorentz, Order order, Field... fields) {
    table.add(new Vertex(table.size(), lorentz, order, fields));
  }
}
