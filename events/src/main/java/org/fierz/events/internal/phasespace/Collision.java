package org.fierz.events.internal.phasespace;

/**
 * What comes in: a particle at rest, or two beams, of which the first goes along +z.
 *
 * @param incoming 1 or 2
 * @param s the squared energy of the beams in their centre-of-mass frame, or the squared mass
 * @param rapidity that of this frame in the laboratory
 * @param firstVaries whether leg 0 takes a fraction x of its beam's momentum, not all
 * @param secondVaries the same for leg 1
 */
public record Collision(
    int incoming, double s, double rapidity, boolean firstVaries, boolean secondVaries) {
  /** The same, seen from the other side. */
  public Collision mirrored() {
    return new Collision(
        incoming, s, -rapidity, /* firstVaries= */ secondVaries, /* secondVaries= */ firstVaries);
  }

  /** Whether the partons' energy varies from point to point. */
  public boolean varies() {
    return firstVaries || secondVaries;
  }
}
