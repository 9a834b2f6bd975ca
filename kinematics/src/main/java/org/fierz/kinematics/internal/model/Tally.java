package org.fierz.kinematics.internal.model;

import org.fierz.kinematics.process.Particle;

/**
 * What a current has gathered, packed in a long: four bits for each order within its present step,
 * the same for the steps that it has completed, and a bit for each required particle that it met.
 */
@SuppressWarnings("EnumOrdinal") // A tally is never saved.
final class Tally {
  private static final int COMPLETED = 12;
  private static final int PARTICLES = 2 * COMPLETED;
  private static final long PRESENT_ORDERS = (1 << COMPLETED) - 1;
  private static final long ORDERS = (1 << PARTICLES) - 1;

  private Tally() {}

  static long of(Order order) {
    return 1L << (4 * order.ordinal());
  }

  static long of(Particle particle) {
    return 1L << (PARTICLES + particle.ordinal());
  }

  static long join(long a, long b) {
    return ((a & ORDERS) + (b & ORDERS)) | ((a | b) & ~ORDERS);
  }

  /** The count within the present step. */
  static int count(long tally, Order order) {
    return (int) ((tally >> (4 * order.ordinal())) & 15);
  }

  /** Files the present step among the completed ones. */
  static long complete(long tally) {
    return total(tally) << COMPLETED;
  }

  /** The orders of all steps, as if they were those of the present one. */
  static long total(long tally) {
    return (tally & PRESENT_ORDERS) + (tally >> COMPLETED & PRESENT_ORDERS);
  }

  static boolean satisfies(long tally, CouplingOrder order) {
    return order.holds(count(tally, Order.QCD), count(tally, Order.QED), count(tally, Order.HIG));
  }

  static boolean exceeds(long tally, CouplingOrder order) {
    return order.isExceeded(
        count(tally, Order.QCD), count(tally, Order.QED), count(tally, Order.HIG));
  }
}
