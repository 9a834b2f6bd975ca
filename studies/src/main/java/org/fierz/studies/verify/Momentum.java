package org.fierz.studies.verify;

/** A real four-vector, in the metric (+,-,-,-). */
record Momentum(double e, double x, double y, double z) {
  /** Returns this + factor * other. */
  Momentum plus(double factor, Momentum other) {
    return new Momentum(
        e + factor * other.e, x + factor * other.x, y + factor * other.y, z + factor * other.z);
  }

  Momentum times(double factor) {
    return new Momentum(factor * e, factor * x, factor * y, factor * z);
  }

  double dot(Momentum other) {
    return e * other.e - x * other.x - y * other.y - z * other.z;
  }

  /**
   * The mirror image in the plane orthogonal to a spacelike vector. Two such reflections make a
   * Lorentz transformation that keeps parity and the direction of time.
   */
  Momentum reflect(Momentum normal) {
    return plus(-2 * dot(normal) / normal.dot(normal), normal);
  }
}
