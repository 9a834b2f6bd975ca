package org.fierz.events.internal.sampler;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.fierz.events.internal.phasespace.Point;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.process.PartonProcess;

/** Draws an event's helicities, in proportion to their terms at the order asked for. */
final class HelicityDraw {
  private static final int PROBES = 3;

  /** A term that is under this share at every probe is zero but for rounding. */
  private static final double NOTHING = 1e-22;

  private final Family family;
  private final int legs;

  /** Those that do not vanish, as [choice][leg]. */
  private final int[] choices;

  /** Finds the helicities that vanish, at points of a channel that depend on nothing else. */
  HelicityDraw(Channel channel) {
    family = channel.family;
    PartonProcess process = family.process;
    legs = process.legs();
    int count =
        IntStream.range(0, legs)
            .map(leg -> process.helicities(leg).size())
            .reduce(1, (a, b) -> a * b);
    int[] all = new int[count * legs];
    for (int choice = 0; choice < count; choice++) {
      int rest = choice;
      for (int leg = 0; leg < legs; leg++) {
        all[choice * legs + leg] =
            process.helicities(leg).get(rest % process.helicities(leg).size());
        rest /= process.helicities(leg).size();
      }
    }
    boolean[] lives = new boolean[count];
    SplittableRandom random = Trials.stream(0);
    Point point = new Point(legs);
    int probes = 0;
    for (int tries = 0; probes < PROBES && tries < 1000; tries++) {
      if (channel.space.generate(random, point, null)) {
        double[] terms = terms(all, point, family.parameters.alphaS(), new Batch());
        double sum = Arrays.stream(terms).sum();
        for (int choice = 0; choice < count; choice++) {
          lives[choice] |= terms[choice] > NOTHING * sum;
        }
        probes += sum > 0 ? 1 : 0;
      }
    }
    boolean known = probes == PROBES;
    choices =
        IntStream.range(0, all.length)
            .filter(i -> !known || lives[i / legs])
            .map(i -> all[i])
            .toArray();
  }

  private double[] terms(int[] helicities, Point point, double alphaS, Batch batch) {
    int count = helicities.length / legs;
    double[] momenta = new double[4 * helicities.length];
    double[] terms = new double[count];
    for (int choice = 0; choice < count; choice++) {
      family.frame(point, momenta, 4 * legs * choice);
      terms[choice] = alphaS;
    }
    family.element().evaluate(batch.momenta(momenta, count).alphaS(terms).helicities(helicities));
    for (int choice = 0; choice < count; choice++) {
      terms[choice] = Math.abs(batch.value(choice, family.job.orders().size() - 1));
    }
    return terms;
  }

  /** For the point that is in place. */
  int[] draw(Trials trials, SplittableRandom random) {
    double[] terms = terms(choices, trials.point, trials.scales.alphaS, trials.batch);
    int choice = EventBuilder.draw(terms, 0, terms.length, random);
    return Arrays.copyOfRange(choices, choice * legs, (choice + 1) * legs);
  }
}
