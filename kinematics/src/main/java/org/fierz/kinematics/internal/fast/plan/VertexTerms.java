package org.fierz.kinematics.internal.fast.plan;

import static org.fierz.kinematics.internal.fast.plan.Form.HALF_A;
import static org.fierz.kinematics.internal.fast.plan.Form.HALF_B;

import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.fast.plan.Term.Operand;
import org.fierz.kinematics.internal.model.Couplings;
import org.fierz.kinematics.internal.model.Lorentz;
import org.fierz.kinematics.internal.model.Vertex;
import org.fierz.kinematics.process.Particle;

/**
 * Finds the kernels for a vertex of the model.
 *
 * <p>A vector joins half A of one spinor to half B of the other, and a scalar joins equal halves.
 * The coupling of P_L goes with half B of the unbarred spinor. A spinor's source is stored as the
 * half that it will become, which is the opposite of the half that it meets.
 */
final class VertexTerms {
  private static final Form[] HALVES = {HALF_A, HALF_B};

  private final Couplings couplings;
  private final boolean lightCone;

  VertexTerms(Couplings couplings, boolean lightCone) {
    this.couplings = couplings;
    this.lightCone = lightCone;
  }

  /** Appends the terms of a join. Their offsets are those of a source with both halves. */
  void add(List<Term> terms, Join join, ChiralShape left, ChiralShape right) {
    Vertex vertex = join.vertex();
    Lorentz lorentz = vertex.lorentz();
    if (lorentz == Lorentz.FFV || lorentz == Lorentz.FFS) {
      for (Form barred : HALVES) {
        addFermions(terms, join, left, right, barred);
      }
      return;
    }
    Operand first = new Operand(left, join.leftPlaces(), 0);
    Operand second = new Operand(right, join.rightPlaces(), 0);
    Complex coupling = couplings.left(vertex).multiply(join.factor());
    if (lightCone && vertex.first().particle() == Particle.GLUON) {
      Operation operation = gluons(left.form, right.form);
      terms.add(
          new Term(operation, gluons(right.form, left.form), coupling, true, first, second, 0));
    } else {
      boolean momenta = lorentz == Lorentz.VVV || lorentz == Lorentz.GGS || lorentz == Lorentz.GTS;
      boolean cyclic = lorentz == Lorentz.VVV || lorentz == Lorentz.SSS;
      Operation operation = operation(lorentz.name(), cyclic ? 2 : join.open());
      terms.add(new Term(operation, null, coupling, momenta, first, second, 0));
    }
  }

  private static Operation gluons(Form first, Form second) {
    if (first == Form.REAL_GLUON) {
      return second == Form.REAL_GLUON ? Operation.RRR_2 : Operation.RLL_2;
    }
    return second == Form.REAL_GLUON ? Operation.LRL_2 : Operation.LLL_2;
  }

  private static Operation operation(String letters, int open) {
    return Operation.valueOf(letters + "_" + open);
  }

  private void addFermions(
      List<Term> terms, Join join, ChiralShape left, ChiralShape right, Form barred) {
    Vertex vertex = join.vertex();
    int open = join.open();
    boolean vector = vertex.lorentz() == Lorentz.FFV;
    boolean gluon = lightCone && vertex.third().particle() == Particle.GLUON;
    Form boson = gluon ? Form.GLUON : vector ? Form.VECTOR : Form.SCALAR;
    Form[] forms = {barred, vector ? barred.opposite() : barred, boson};
    int leftPlace = (open + 1) % 3;
    int rightPlace = (open + 2) % 3;
    if ((leftPlace < 2 && !left.form.has(forms[leftPlace]))
        || (rightPlace < 2 && !right.form.has(forms[rightPlace]))) {
      return;
    }
    Complex coupling = forms[1] == HALF_B ? couplings.left(vertex) : couplings.right(vertex);
    if (coupling.real() == 0 && coupling.imag() == 0) {
      return;
    }
    if (open < 2) {
      boson = leftPlace == 2 ? left.form : right.form;
    }
    Operand first = new Operand(left, join.leftPlaces(), left.form.offset(forms[leftPlace]));
    Operand second = new Operand(right, join.rightPlaces(), right.form.offset(forms[rightPlace]));
    // If the barred spinor is half B, the kernel takes the two spinors in the other order.
    boolean swapped = barred == HALF_B;
    String spinors = vector ? "AB" : barred.letter.repeat(2);
    terms.add(
        new Term(
            operation(spinors + boson.letter, swapped && open < 2 ? 1 - open : open),
            null,
            coupling.multiply(join.factor()),
            false,
            swapped ? second : first,
            swapped ? first : second,
            open < 2 ? Form.DIRAC.offset(forms[open].opposite()) : 0));
  }
}
