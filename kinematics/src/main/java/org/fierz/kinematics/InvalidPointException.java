package org.fierz.kinematics;

import org.fierz.InvalidInputException;

/** Momenta that are not physical, or that sit on a pole of the matrix element. */
public final class InvalidPointException extends InvalidInputException {
  private static final long serialVersionUID = 1L;

  private final int point;
  private final String reason;
  private final boolean pole;

  InvalidPointException(int point, int points, String reason, PointStatus status) {
    super(points == 1 ? reason : "point " + (point + 1) + " of " + points + ": " + reason);
    this.point = point;
    this.reason = reason;
    pole = status == PointStatus.POLE;
  }

  /** The index of the point in its batch, from 0. Messages count points and legs from 1. */
  public int point() {
    return point;
  }

  /** The message without the number of the point. */
  public String reason() {
    return reason;
  }

  /** Whether the momenta are physical, but the matrix element is singular there. */
  public boolean isPole() {
    return pole;
  }
}
