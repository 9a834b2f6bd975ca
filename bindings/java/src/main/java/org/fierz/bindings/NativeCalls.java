package org.fierz.bindings;

import static org.fierz.bindings.ForeignBatches.doubles;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.SettingText;
import org.fierz.events.settings.Settings;
import org.jspecify.annotations.Nullable;

/** What libfierz calls, by the names and signatures in its call.c. Texts come as UTF-8 bytes. */
final class NativeCalls {
  /** BLHA has one contract and one set of parameters for a program. */
  private static final TreeProvider PROVIDER = new TreeProvider();

  private NativeCalls() {}

  static String describe(Throwable failure) {
    return ForeignErrors.describe(failure);
  }

  static ForeignElement create(ByteBuffer process, ByteBuffer settings) {
    return new ForeignElement(text(process), Settings.parse(text(settings)));
  }

  static void set(ForeignElement element, ByteBuffer settings) {
    element.set(Settings.parse(text(settings)));
  }

  static void setNumber(ForeignElement element, ByteBuffer name, double value) {
    element.set(new Settings().and(text(name), Double.toString(value)));
  }

  static String notes(ForeignElement element) {
    return String.join("; ", element.notes());
  }

  static int legs(ForeignElement element) {
    return element.codes().length;
  }

  static int orders(ForeignElement element) {
    return element.orders().length;
  }

  static void rambo(ForeignElement element, double energy, long seed, long first, ByteBuffer out) {
    element.rambo(energy, seed).momenta(first, out);
  }

  /** What to evaluate, by its place in element.c's list. */
  static ForeignBatches quantity(
      ForeignElement element, int kind, @Nullable ByteBuffer name, int leg, int i, int j) {
    String text = name == null ? "" : text(name);
    return switch (kind) {
      case 0 -> element.values();
      case 1 -> element.colourCorrelators(text);
      case 2 -> element.spinCorrelator(leg, i, j, text);
      case 3 -> element.operator(text);
      default -> element.amplitudes();
    };
  }

  static int results(ForeignBatches quantity) {
    return quantity.results();
  }

  static int basisSize(ForeignElement element) {
    return element.vectors().basis().size();
  }

  /** Writes as much of the name as fits before a final zero, and returns its whole length. */
  static int basisElement(ForeignElement element, int place, @Nullable ByteBuffer out) {
    List<String> basis = element.vectors().basis();
    if (place < 0 || place >= basis.size()) {
      throw new InvalidInputException(
          "the basis has the elements 0 to " + (basis.size() - 1) + ", and so no " + place);
    }
    byte[] name = basis.get(place).getBytes(StandardCharsets.UTF_8);
    if (out != null && out.hasRemaining()) {
      out.put(name, 0, Math.min(name.length, out.remaining() - 1)).put((byte) 0);
    }
    return name.length;
  }

  static int helicityCount(ForeignElement element) {
    return element.vectors().helicities().size();
  }

  static void helicities(ForeignElement element, ByteBuffer out) {
    out.order(ByteOrder.nativeOrder()).asIntBuffer().put(element.helicities());
  }

  /** Returns the remark, if there is one, and then puts its code of fierz.h into the status. */
  static @Nullable String evaluate(
      ForeignBatches quantity,
      long first,
      ByteBuffer momenta,
      @Nullable ByteBuffer alphaS,
      @Nullable ByteBuffer helicities,
      ByteBuffer values,
      ByteBuffer status) {
    ForeignBatches.Remark remark = quantity.evaluate(momenta, alphaS, helicities, values);
    if (remark == null) {
      return null;
    }
    int code =
        switch (remark.status()) {
          case OK -> 0;
          case MOVED -> 1;
          case IMPRECISE -> 2;
          case POLE, INVALID -> -1;
        };
    status.order(ByteOrder.nativeOrder()).putInt(code);
    return "point " + (first + remark.point() + 1) + ": " + remark.message();
  }

  static void olpOrder(ByteBuffer order, ByteBuffer contract) {
    Contract.sign(path(order), path(contract));
  }

  static void olpStart(ByteBuffer contract) {
    PROVIDER.start(path(contract));
  }

  static int olpSet(ByteBuffer name, double real, double imaginary) {
    return PROVIDER.set(text(name), real, imaginary) ? 1 : 0;
  }

  static void olpPrint(ByteBuffer file) {
    PROVIDER.print(path(file));
  }

  static int olpLegs(int label) {
    return PROVIDER.item(label).process().legs();
  }

  static int olpSize(int label) {
    return PROVIDER.item(label).type().size(olpLegs(label));
  }

  static void olpEvaluate(int label, ByteBuffer point, ByteBuffer result, ByteBuffer accuracy) {
    doubles(accuracy).put(PROVIDER.evaluate(label, doubles(point), doubles(result)));
  }

  static void olpPolarisation(ByteBuffer momentum, ByteBuffer reference, ByteBuffer out) {
    double[] p = new double[4];
    double[] q = new double[4];
    doubles(momentum).get(p);
    doubles(reference).get(q);
    PlusPolarisation.inGauge(p, q, doubles(out));
  }

  private static String text(ByteBuffer bytes) {
    return StandardCharsets.UTF_8.decode(bytes).toString();
  }

  private static Path path(ByteBuffer name) {
    return SettingText.path(text(name));
  }
}
