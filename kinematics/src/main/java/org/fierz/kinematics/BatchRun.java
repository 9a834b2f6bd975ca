package org.fierz.kinematics;

import java.util.Arrays;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.point.Residuals;
import org.fierz.kinematics.internal.sum.SquaredSum;
import org.fierz.kinematics.internal.text.Wording;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/**
 * Takes a {@link Batch} through a sum: sets the bad points aside, hands on the good ones close
 * together, and applies alpha_s and the averaging factors. Threads can share it.
 */
final class BatchRun {
  /** Points that go to the sum together: enough to fill its vectors, few enough to stay cached. */
  static final int CHUNK = 256;

  /** Fewer go together if their values would be more than so many. */
  private static final int MAX_NUMBERS = 1 << 18;

  private static final double MAX_ALPHA_S = 1e6;

  /** A batch's room for the good points of a chunk. */
  static final class Room {
    final int[] origins = new int[CHUNK];
    double[] momenta = {};
    int[] helicities = {};
    double[] sums = {};
    final Residuals residuals = new Residuals();
  }

  private final PartonProcess process;
  private final int legs;
  private final int width;
  private final SquaredSum sum;
  private final PointCheck check;
  private final double alphaS;
  private final int chunk;
  private final int[] strongPowers;
  private final double[] factors;

  /** For each leg, bit h + 1 is set if it can have the helicity h. */
  private final int[] allowedHelicities;

  /**
   * Sets up for a sum.
   *
   * @param width the number of values for a point
   */
  BatchRun(PartonProcess process, Parameters parameters, SquaredSum sum, int width) {
    this(
        process,
        parameters,
        sum,
        width,
        process.in(parameters).strongOrders().stream().map(order -> 2 * order).toList(),
        true);
  }

  /**
   * The same for amplitudes too.
   *
   * @param strongPowers the power of g_s that goes with each term of a value
   */
  BatchRun(
      PartonProcess process,
      Parameters parameters,
      SquaredSum sum,
      int width,
      List<Integer> strongPowers,
      boolean averaged) {
    chunk = Math.max(1, Math.min(CHUNK, MAX_NUMBERS / width));
    this.process = process;
    this.sum = sum;
    this.width = width;
    legs = process.legs();
    check = new PointCheck(process, parameters);
    alphaS = parameters.alphaS();
    this.strongPowers = strongPowers.stream().mapToInt(Integer::intValue).toArray();
    factors = new double[strongPowers.size()];
    for (int term = 0; term < factors.length; term++) {
      factors[term] = StrictMath.pow(4 * Math.PI * alphaS, strongPowers.get(term) / 2.0);
      if (averaged) {
        factors[term] =
            factors[term]
                / process.initialHelicities()
                / process.initialColours(parameters.nc())
                / process.symmetryFactor();
      }
    }
    allowedHelicities = new int[legs];
    for (int leg = 0; leg < legs; leg++) {
      for (int helicity : process.helicities(leg)) {
        allowedHelicities[leg] |= 1 << (helicity + 1);
      }
    }
  }

  int width() {
    return width;
  }

  PointCheck check() {
    return check;
  }

  void evaluate(Batch batch) {
    require(batch, "momentum components", batch.momenta.length, 4 * legs);
    if (batch.alphaS != null) {
      require(batch, "value of alpha_s", batch.alphaS.length, 1);
    }
    if (batch.helicities != null) {
      require(batch, "helicities", batch.helicities.length, legs);
    }
    batch.start(this);
    Room room = batch.room;
    makeRoom(room, Math.min(chunk, batch.points));
    int good = 0;
    for (int point = 0; point < batch.points; point++) {
      if (admit(batch, point, good)) {
        room.origins[good++] = point;
      }
      if (good == chunk || (good > 0 && point == batch.points - 1)) {
        int[] helicities = batch.helicities == null ? null : room.helicities;
        sum.evaluate(room.momenta, helicities, good, room.sums);
        for (int place = 0; place < good; place++) {
          collect(batch, place);
        }
        good = 0;
      }
    }
    batch.finish(this);
  }

  private void require(Batch batch, String what, int length, int each) {
    if (length < ((long) batch.first + batch.points) * each) {
      throw new InvalidInputException(
          "a batch of "
              + batch.points
              + " points of "
              + process
              + " needs "
              + each
              + " "
              + what
              + " for each, but the array holds "
              + length);
    }
  }

  private void makeRoom(Room room, int points) {
    if (room.helicities.length < legs * points) {
      room.helicities = new int[legs * points];
      room.momenta = new double[4 * legs * points];
    }
    if (room.sums.length < width * factors.length * points) {
      room.sums = new double[width * factors.length * points];
    }
  }

  /** Checks a point and, if it is good, copies it to a place in the room. */
  private boolean admit(Batch batch, int point, int place) {
    Room room = batch.room;
    int given = batch.first + point;
    if (settingFault(batch, given) != null) {
      refuse(batch, point, PointStatus.INVALID);
      return false;
    }
    PointStatus status =
        check.prepare(
            batch.momenta, 4 * legs * given, room.momenta, 4 * legs * place, room.residuals);
    if (!status.hasValues()) {
      refuse(batch, point, status);
      return false;
    }
    batch.statuses[point] = status;
    if (batch.helicities != null) {
      System.arraycopy(batch.helicities, legs * given, room.helicities, legs * place, legs);
    }
    return true;
  }

  private void collect(Batch batch, int place) {
    int point = batch.room.origins[place];
    double running = batch.alphaS == null ? 1 : batch.alphaS[batch.first + point] / alphaS;
    Arrays.fill(batch.values, point * width, (point + 1) * width, 0);
    boolean finite = true;
    for (int term = 0; term < factors.length; term++) {
      double factor = factors[term] * (strongPowers[term] % 2 == 0 ? 1 : Math.sqrt(running));
      for (int power = 0; power < strongPowers[term] / 2; power++) {
        factor *= running;
      }
      for (int index = 0; index < width; index++) {
        double value = factor * batch.room.sums[(place * width + index) * factors.length + term];
        batch.values[point * width + index] += value;
        finite &= Double.isFinite(value);
      }
    }
    if (!finite) {
      refuse(batch, point, PointStatus.POLE);
    }
  }

  private void refuse(Batch batch, int point, PointStatus status) {
    batch.statuses[point] = status;
    Arrays.fill(batch.values, point * width, (point + 1) * width, Double.NaN);
  }

  private @Nullable String settingFault(Batch batch, int given) {
    double coupling = batch.alphaS == null ? alphaS : batch.alphaS[given];
    if (!(coupling >= 1 / MAX_ALPHA_S && coupling <= MAX_ALPHA_S)) {
      return "alpha_s must be from 1e-6 to 1e6, not " + coupling;
    }
    int[] helicities = batch.helicities;
    for (int leg = 0; helicities != null && leg < legs; leg++) {
      int helicity = helicities[legs * given + leg];
      if (helicity < -1 || helicity > 1 || (allowedHelicities[leg] >> (helicity + 1) & 1) == 0) {
        return Wording.leg(process, leg) + " cannot have the helicity " + helicity;
      }
    }
    return null;
  }

  double precision(Batch batch, int point) {
    int first = legs * (batch.first + point);
    int[] helicities =
        batch.helicities == null ? null : Arrays.copyOfRange(batch.helicities, first, first + legs);
    double given =
        check.precision(batch.momenta, 4 * first, batch.room.momenta, batch.room.residuals);
    return Math.max(given, sum.roundingError(batch.room.momenta, helicities));
  }

  /** The message for a point whose status is not OK. */
  String explain(Batch batch, int point) {
    int given = batch.first + point;
    String fault = settingFault(batch, given);
    return fault != null
        ? fault
        : check.explain(batch.momenta, 4 * legs * given, batch.statuses[point]);
  }
}
