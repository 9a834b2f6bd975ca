package org.fierz.kinematics.internal.fast.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fierz.kinematics.internal.fast.kernel.Operation;
import org.fierz.kinematics.internal.model.Couplings;
import org.fierz.kinematics.internal.model.Field;
import org.fierz.kinematics.internal.model.Spin;
import org.fierz.kinematics.process.Decay;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * Splits shapes by <em>sector</em>: the helicities of the massless fermions. Each sector has only
 * the diagrams whose lines keep their chirality, and those that have none get no amplitudes.
 */
public final class Chiralities {
  private final DiagramCuts diagrams;
  private final Couplings couplings;
  private final VertexTerms vertices;
  private final List<@Nullable List<ChiralShape>> variants = new ArrayList<>();
  private int count;

  /** Takes, for each leg, the forms that it can have; all permuted gluons have the same. */
  public Chiralities(DiagramCuts diagrams, List<List<Form>> legForms) {
    this.diagrams = diagrams;
    couplings = diagrams.legs.graph().couplings();
    vertices = new VertexTerms(couplings, diagrams.lightCone);
    while (variants.size() < diagrams.shapes.count()) {
      variants.add(null);
    }
    for (int leg = 0; leg < legForms.size() && leg <= diagrams.legs.firstPermuted(); leg++) {
      Shape leaf = diagrams.shapes.leaf(leg);
      List<ChiralShape> forms = new ArrayList<>();
      for (Form form : legForms.get(leg)) {
        int sector = form == Form.HALF_B ? 1 << leg : 0;
        forms.add(new ChiralShape(count++, leaf, sector, form, List.of()));
      }
      variants.set(leaf.id(), forms);
    }
  }

  /** The terms of the amplitudes, for each way to take the diagrams apart. */
  public List<Closings> closings() {
    List<Closings> byRule = new ArrayList<>();
    for (List<Cut> cuts : diagrams.cutsByRule) {
      List<Closing> all = new ArrayList<>();
      for (Cut cut : cuts) {
        for (ChiralShape source : variants(cut.source())) {
          for (ChiralShape current : variants(cut.current())) {
            Closing.add(all, cut, source, current);
          }
        }
      }
      byRule.add(new Closings(this, all));
    }
    return byRule;
  }

  DiagramCuts diagrams() {
    return diagrams;
  }

  int count() {
    return count;
  }

  List<ChiralShape> variants(Shape shape) {
    List<ChiralShape> found = variants.get(shape.id());
    if (found == null) {
      found = split(shape);
      variants.set(shape.id(), found);
    }
    return found;
  }

  private List<ChiralShape> split(Shape shape) {
    Map<Integer, List<Term>> termsBySector = new TreeMap<>();
    for (Join join : shape.joins()) {
      for (ChiralShape left : variants(join.left())) {
        for (ChiralShape right : variants(join.right())) {
          List<Term> terms = termsBySector.get(left.sector | right.sector);
          terms = terms == null ? new ArrayList<>() : terms;
          vertices.add(terms, join, left, right);
          if (!terms.isEmpty()) {
            termsBySector.put(left.sector | right.sector, terms);
          }
        }
      }
    }
    List<ChiralShape> found = new ArrayList<>();
    for (Map.Entry<Integer, List<Term>> entry : termsBySector.entrySet()) {
      List<Term> terms = entry.getValue();
      Form form = form(shape.field(), terms);
      for (int i = 0; form == Form.HALF_B && i < terms.size(); i++) {
        terms.set(i, terms.get(i).withoutOffset());
      }
      found.add(new ChiralShape(count++, shape, entry.getKey(), form, terms));
    }
    return found;
  }

  private Form form(Field field, List<Term> terms) {
    if (field.spin() == Spin.FERMION) {
      boolean oneHalf = couplings.pole(field).real() == 0;
      for (Decay decay : diagrams.legs.polarisedDecays()) {
        oneHalf &= decay.parent() != field.particle() && decay.parent() != field.anti().particle();
      }
      for (Term term : terms) {
        oneHalf &= term.offset() == terms.get(0).offset();
      }
      return !oneHalf ? Form.DIRAC : terms.get(0).offset() == 0 ? Form.HALF_A : Form.HALF_B;
    }
    if (diagrams.lightCone && field.particle() == Particle.GLUON) {
      return terms.get(0).operation() == Operation.RRR_2 ? Form.REAL_GLUON : Form.GLUON;
    }
    return field.spin() == Spin.VECTOR
        ? Form.VECTOR
        : field.spin() == Spin.TENSOR ? Form.TENSOR : Form.SCALAR;
  }
}
