package org.fierz.bindings;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.function.Consumer;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.PointStatus;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** Evaluates points in the caller's memory, laid out as in {@link Batch}. Threads can share it. */
public final class ForeignBatches {
  /** So many points are copied to the heap at a time, and stay in the processor's cache. */
  private static final int CHUNK = 256;

  /** Fewer are, if their values would be more than so many. */
  private static final int MAX_VALUES = 1 << 18;

  /** The first of the points with the worst status, counted from 0. */
  public record Remark(long point, PointStatus status, String message) {}

  private static final class Staging {
    final Batch batch = new Batch();
    final double[] momenta = new double[CHUNK * PartonProcess.MAX_LEGS * 4];
    final double[] alphaS = new double[CHUNK];
    final int[] helicities = new int[CHUNK * PartonProcess.MAX_LEGS];
  }

  private static final ThreadLocal<Staging> STAGING = ThreadLocal.withInitial(Staging::new);

  private final Consumer<Batch> element;
  private final int legs;
  private final int width;

  /** For points without their own; NaN leaves it to the element. */
  private final double commonAlphaS;

  /** For each result, its place among the element's values, or -1 for zero; null if they agree. */
  private final int @Nullable [] places;

  ForeignBatches(Consumer<Batch> element, int legs, int width) {
    this(element, legs, width, Double.NaN, null);
  }

  private ForeignBatches(
      Consumer<Batch> element, int legs, int width, double commonAlphaS, int @Nullable [] places) {
    this.element = element;
    this.legs = legs;
    this.width = width;
    this.commonAlphaS = commonAlphaS;
    this.places = places;
  }

  ForeignBatches withAlphaS(double alphaS) {
    return new ForeignBatches(element, legs, width, alphaS, places);
  }

  ForeignBatches rearranged(int[] chosen) {
    return new ForeignBatches(element, legs, width, commonAlphaS, chosen);
  }

  /** The results for a point. */
  int results() {
    return places == null ? width : places.length;
  }

  /**
   * Evaluates as many points as {@code momenta} holds. One that has no values gets NaN.
   *
   * @return null if there is nothing to say of any point
   */
  public @Nullable Remark evaluate(
      ByteBuffer momenta,
      @Nullable ByteBuffer alphaS,
      @Nullable ByteBuffer helicities,
      ByteBuffer values) {
    DoubleBuffer points = doubles(momenta);
    DoubleBuffer couplings = alphaS == null ? null : doubles(alphaS);
    IntBuffer signs =
        helicities == null ? null : helicities.order(ByteOrder.nativeOrder()).asIntBuffer();
    DoubleBuffer results = doubles(values);
    boolean rescaled = !Double.isNaN(commonAlphaS);
    Staging staging = STAGING.get();
    Batch batch = staging.batch;
    batch.alphaS(couplings != null || rescaled ? staging.alphaS : null);
    batch.helicities(signs != null ? staging.helicities : null);
    Remark worst = null;
    for (long done = 0; points.hasRemaining(); done += batch.points()) {
      int count =
          Math.min(Math.min(CHUNK, 1 + MAX_VALUES / width), points.remaining() / (4 * legs));
      points.get(staging.momenta, 0, 4 * legs * count);
      if (couplings != null) {
        couplings.get(staging.alphaS, 0, count);
      } else if (rescaled) {
        Arrays.fill(staging.alphaS, 0, count, commonAlphaS);
      }
      if (signs != null) {
        signs.get(staging.helicities, 0, legs * count);
      }
      element.accept(batch.momenta(staging.momenta, count));
      put(batch.values(), count, results);
      worst = worse(worst, batch, done);
    }
    return worst;
  }

  /** One point in memory that the caller fills anew before each call. For one thread. */
  public final class Lone {
    private final ByteBuffer momenta;
    private final @Nullable ByteBuffer alphaS;
    private final @Nullable ByteBuffer helicities;
    private final ByteBuffer values;

    private Lone(
        ByteBuffer momenta,
        @Nullable ByteBuffer alphaS,
        @Nullable ByteBuffer helicities,
        ByteBuffer values) {
      this.momenta = momenta;
      this.alphaS = alphaS;
      this.helicities = helicities;
      this.values = values;
    }

    /** Whether there is nothing to say of the point. A call without arguments is the cheapest. */
    public boolean run() {
      return evaluate(momenta, alphaS, helicities, values) == null;
    }
  }

  /** Binds the arguments of {@link #evaluate}. */
  public Lone lone(
      ByteBuffer momenta,
      ByteBuffer alphaS,
      ByteBuffer helicities,
      ByteBuffer values,
      boolean withAlphaS,
      boolean withHelicities) {
    return new Lone(
        momenta, withAlphaS ? alphaS : null, withHelicities ? helicities : null, values);
  }

  private void put(double[] values, int points, DoubleBuffer results) {
    if (places == null) {
      results.put(values, 0, points * width);
      return;
    }
    for (int point = 0; point < points; point++) {
      for (int place : places) {
        results.put(place < 0 ? 0 : values[point * width + place]);
      }
    }
  }

  private static @Nullable Remark worse(@Nullable Remark known, Batch batch, long first) {
    Remark worst = known;
    for (int point = 0; point < batch.points(); point++) {
      PointStatus status = batch.status(point);
      PointStatus bound = worst == null ? PointStatus.OK : worst.status();
      if (bound.hasValues() && status.compareTo(bound) > 0) {
        worst = new Remark(first + point, status, batch.message(point));
      }
    }
    return worst;
  }

  static DoubleBuffer doubles(ByteBuffer bytes) {
    return bytes.order(ByteOrder.nativeOrder()).asDoubleBuffer();
  }
}
