package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.fierz.kinematics.internal.model.CurrentGraph;
import org.fierz.kinematics.internal.model.StandardForm;

/**
 * Subprocesses that share one squared matrix element, with all its factors. They differ in the
 * order within the initial and the final state, and in the names of flavours that have the same
 * masses and couplings in their diagrams. No member is another's charge conjugate, so they share
 * their colour flows too. Immutable.
 *
 * <pre>{@code
 * List<PartonProcess> all = Multiparticles.defaults().expand("p p > 5j");       // 355
 * List<SubprocessGroup> groups = SubprocessGroup.of(all, Parameters.defaults()); // 41
 * }</pre>
 *
 * @since 0.2
 */
public final class SubprocessGroup {
  /**
   * A subprocess of a group.
   *
   * @param legs for each leg of the group's {@link SubprocessGroup#process()}, this one's leg
   */
  public record Member(PartonProcess process, List<Integer> legs) {
    /** Keeps a copy of the legs. */
    public Member {
      legs = List.copyOf(legs);
    }
  }

  private final PartonProcess process;
  private final List<Member> members = new ArrayList<>();

  private SubprocessGroup(PartonProcess process) {
    this.process = process;
  }

  /**
   * Sorts subprocesses into groups, in the order in which they first appear.
   *
   * @throws org.fierz.InvalidInputException if the parameters leave a subprocess no diagram
   */
  public static List<SubprocessGroup> of(List<PartonProcess> processes, Parameters parameters) {
    Map<String, SubprocessGroup> groups = new LinkedHashMap<>();
    for (PartonProcess process : processes) {
      StandardForm form = new StandardForm(CurrentGraph.of(process, parameters));
      groups
          .computeIfAbsent(form.key(), key -> new SubprocessGroup(form.process()))
          .members
          .add(new Member(process, form.origins()));
    }
    return List.copyOf(groups.values());
  }

  /** The process to evaluate: the first member, with its legs in a standard order. */
  public PartonProcess process() {
    return process;
  }

  /** The subprocesses, in the order given. */
  public List<Member> members() {
    return List.copyOf(members);
  }

  @Override
  public String toString() {
    return process + " (" + members.size() + " subprocesses)";
  }
}
