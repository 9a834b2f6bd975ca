package org.fierz.kinematics.process;

import java.util.List;
import java.util.OptionalInt;
import org.fierz.kinematics.internal.model.Leg;

/**
 * A line of MadGraph's {@code generate} with the subprocesses that it stands for, as {@link
 * Multiparticles#read} gives it. Immutable.
 *
 * @since 0.2
 */
public final class ProcessLine {
  private final String text;
  private final ProcessText parsed;
  private final List<PartonProcess> subprocesses;
  private final List<String> warnings;

  ProcessLine(
      String text, ProcessText parsed, List<PartonProcess> subprocesses, List<String> warnings) {
    this.text = text.strip();
    this.parsed = parsed;
    this.subprocesses = List.copyOf(subprocesses);
    this.warnings = List.copyOf(warnings);
  }

  /**
   * The subprocesses that have diagrams, in a fixed order. Those that differ only in the order of
   * the incoming or of the outgoing particles are listed once.
   */
  public List<PartonProcess> subprocesses() {
    return subprocesses;
  }

  /** Whether the line also has this subprocess with two different incoming legs swapped. */
  public boolean isMirrored(PartonProcess subprocess) {
    List<Leg> beams = subprocess.core().incoming();
    return beams.size() == 2
        && !beams.get(0).equals(beams.get(1))
        && parsed.core().legs().get(0).contains(beams.get(1))
        && parsed.core().legs().get(1).contains(beams.get(0));
  }

  /** The particles that an incoming leg, 0 or 1, stands for. */
  public List<Particle> beam(int leg) {
    return parsed.core().legs().get(leg).stream().map(Leg::particle).toList();
  }

  /** The N of {@code @N}. */
  public OptionalInt number() {
    return parsed.number() < 0 ? OptionalInt.empty() : OptionalInt.of(parsed.number());
  }

  /** What MadGraph too would pass over: decays of particles that no subprocess has. */
  public List<String> warnings() {
    return warnings;
  }

  /** The line as it was written. */
  @Override
  public String toString() {
    return text;
  }
}
