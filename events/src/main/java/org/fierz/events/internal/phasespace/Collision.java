package org.fierz.events.internal.phasespace;

/**
 * What comes in: a particle at rest, or two beams, of which the first goes along +z.
 *
 * @param incoming 1 or 2
 * @param s the squared energy of the beams in their centre-of-mass frame, or the squared mass
 * @param rapidity that of this frame in the laboratory
 * @param cutRapidity the same as the cuts take it. MadGraph leaves out a hadron's mass here, which
 *     matters for a fixed target.
 * @param firstVaries whether leg 0 takes a fraction x of its beam's momentum, not all
 * @param secondVaries the same for leg 1
 * @param radiation for electrons that radiate, the beta of (1 - x)^(beta - 1); otherwise 0
 */
public record Collision(
    int incoming,
    double s,
    double rapidity,
    double cutRapidity,
    boolean firstVaries,
    boolean secondVaries,
    double radiation) {
  /** A particle of this mass at rest. */
  public static Collision decay(double mass) {
    return new Collision(1, mass * mass, 0, 0, false, false, 0);
  }

  /** The same, seen from the other side. */
  public Collision mirrored() {
    return new Collision(
        incoming,
        s,
        -rapidity,
        -cutRapidity,
        /* firstVaries= */ secondVaries,
        /* secondVaries= */ firstVaries,
        radiation);
  }

  /** Whether the partons' energy varies from point to point. */
  public boolean varies() {
    return firstVaries || secondVaries;
  }
}
