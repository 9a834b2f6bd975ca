package org.fierz.kinematics.internal.fast;

import java.lang.ref.SoftReference;
import java.util.List;
import org.fierz.colour.RowTable;
import org.fierz.kinematics.internal.fast.fourier.AmplitudeLayout;
import org.fierz.kinematics.internal.fast.kernel.Machine;
import org.fierz.kinematics.internal.fast.plan.ColourLines;
import org.fierz.kinematics.internal.fast.plan.DiagramCuts;
import org.fierz.kinematics.internal.fast.plan.Legs;
import org.fierz.kinematics.internal.fast.plan.Plan;
import org.fierz.kinematics.internal.fast.plan.Planner;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.sum.StageClock;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;

/**
 * The colour-ordered amplitudes in a table's whole basis, each from its own recursion. They are
 * given as [flow][2 rank + (0 real, 1 imaginary)], without the factors (-1/Nc)^u and the highest
 * power of g_s, up to a phase that is common to a helicity. On a pole they are not finite.
 */
public final class OrderedAmplitudes {
  private record Planned(int sector, boolean lightCone, Sharing sharing, Plan plan) {}

  private final Legs legs;
  private final RowTable table;
  private SoftReference<Planned> last = new SoftReference<>(null);

  public OrderedAmplitudes(PartonProcess process, Parameters parameters, RowTable table) {
    this.table = table;
    boolean trace = table.content().quarkLines() == 0 && table.content().gluons() > 0;
    legs = new Legs(CurrentGraph.of(process, parameters), trace ? 1 : 0);
  }

  public double[][] at(Helicities helicities, double[] momenta) {
    return withLongitudinal(helicities, momenta, -1);
  }

  /** The same, with one gluon's or photon's polarisation replaced by momentum over energy. */
  public double[][] withLongitudinal(Helicities helicities, double[] momenta, int processLeg) {
    int[] wanted = FastSum.toArray(helicities, legs.count());
    Planned planned = plan(wanted, processLeg < 0 && FastSum.allowsLightCone(legs.graph()));
    Workspace work = new Workspace(Machine.SCALAR, planned.sharing, planned.plan);
    work.setPoint(momenta, 0);
    work.load(0, 0, wanted, 0);
    if (processLeg >= 0) {
      work.loadMomentum(0, processLeg, momenta[4 * processLeg]);
    }
    work.run(StageClock.OFF);
    return collect(work, planned.sharing.outline().layout());
  }

  /** A plan serves all helicities of a sector, so the last one is kept while memory allows. */
  private synchronized Planned plan(int[] helicities, boolean lightCone) {
    int sector = Spins.sector(legs, helicities, 0);
    Planned planned = last.get();
    if (planned == null || planned.sector != sector || planned.lightCone != lightCone) {
      MemoryNeed memory = new MemoryNeed(legs, table.flows().size(), 0);
      List<ColourLines> structures = ColourLines.of(legs, table.flows(), true);
      memory.checkSearch(DiagramCuts.bytes(legs, structures, lightCone));
      DiagramCuts diagrams = new DiagramCuts(legs, structures, lightCone, 1);
      Sharing sharing = Sharing.quickest(diagrams, Spins.fixed(diagrams, helicities, 0));
      memory.add(sharing.outline());
      Plan plan = Planner.plan(sharing.outline(), sharing.outline().layout().end());
      planned = new Planned(sector, lightCone, sharing, plan);
      last = new SoftReference<>(planned);
    }
    return planned;
  }

  private double[][] collect(Workspace work, AmplitudeLayout layout) {
    double[][] amplitudes = new double[layout.flows()][2 * layout.rows()];
    int[] rows = rows(legs);
    double coupling = Math.sqrt(4 * Math.PI * legs.graph().couplings().parameters().alphaS());
    for (int part = 0; part < layout.parts(); part++) {
      int power = legs.graph().strongPower(part) - legs.process().strongOrder();
      double factor = StrictMath.pow(coupling, power);
      for (int flow = 0; flow < amplitudes.length; flow++) {
        int column = layout.column(0, part, flow);
        for (int i = 0; i < amplitudes[flow].length; i++) {
          amplitudes[flow][i] += factor * work.get(column + 2 * rows[i / 2] + i % 2, 0);
        }
      }
    }
    return amplitudes;
  }

  /** The rows of the moving gluons' orderings, in the lexicographic order of the process's legs. */
  static int[] rows(Legs legs) {
    int[] letters = new int[legs.moving()];
    int count = 0;
    for (int gluon : legs.process().gluonLegs()) {
      if (legs.leg(gluon) >= legs.count() - letters.length) {
        letters[count++] = legs.letter(legs.leg(gluon));
      }
    }
    return AmplitudeLayout.lexicographicRows(letters);
  }
}
