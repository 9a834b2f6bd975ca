package org.fierz.bindings;

import static org.fierz.bindings.ForeignBatches.doubles;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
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

  /** Returns the remark, if there is one, and then puts its code of fierz.h into the status. */
  static @Nullable String evaluate(
      ForeignElement element,
      long first,
      ByteBuffer momenta,
      @Nullable ByteBuffer alphaS,
      @Nullable ByteBuffer helicities,
      ByteBuffer values,
      ByteBuffer status) {
    ForeignBatches.Remark remark = element.values().evaluate(momenta, alphaS, helicities, values);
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
