package org.fierz.events.evaluation;

import java.util.List;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.HelicityChoice;
import org.fierz.io.Digits;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;

/** The helicities that events are evaluated at, and the frame in which they hold. */
final class EventSpins {
  private final HelicityChoice choice;
  private final boolean demanded;
  private final int namedFrame;

  EventSpins(HelicityChoice given, boolean polarisedProcess, HeaderCards cards) {
    demanded = given != HelicityChoice.FILE;
    if (demanded) {
      choice = given;
    } else {
      boolean polarised = polarisedProcess || cards.hasPolarisedBeam();
      choice = polarised ? HelicityChoice.EVENT : HelicityChoice.SUMMED;
    }
    namedFrame = polarisedProcess || choice == HelicityChoice.EVENT ? cards.frame() : 0;
  }

  /** What has been chosen; never {@link HelicityChoice#FILE}. */
  HelicityChoice choice() {
    return choice;
  }

  /** The helicities of an event in the order of its process; none if they are summed. */
  int[] of(EventLegs event, LegMatch match, List<String> caveats) {
    if (choice == HelicityChoice.SUMMED) {
      return new int[0];
    }
    int[] helicities = new int[match.places().length];
    Helicities fixed = choice.fixed().orElse(null);
    if (fixed != null && fixed.legs() != helicities.length) {
      throw new InvalidInputException(
          "it has %d legs, but the helicities \"%s\" have %d"
              .formatted(helicities.length, fixed, fixed.legs()));
    }
    for (int leg = 0; leg < helicities.length; leg++) {
      int place = match.places()[leg];
      double spin = fixed != null ? fixed.get(place) : event.lines().get(place).spin();
      helicities[leg] = (int) spin;
      Particle particle = event.particles().get(place);
      if (spin != helicities[leg] || !particle.helicities().contains(helicities[leg])) {
        if (demanded) {
          throw new InvalidInputException(
              "leg %d (%s) cannot have the helicity %s%s"
                  .formatted(
                      place + 1,
                      particle,
                      Digits.brief(spin),
                      fixed == null ? " of its spin column" : ""));
        }
        caveats.add("does not give every helicity, so in all such events they are summed");
        return new int[0];
      }
    }
    return helicities;
  }

  /** A bit for each leg of a process whose sum is to be at rest; none if any frame will do. */
  int frame(PartonProcess process) {
    if (choice != HelicityChoice.EVENT && !process.isPolarised()) {
      return 0;
    }
    if (namedFrame >> process.legs() != 0) {
      throw new InvalidInputException("the run card's me_frame names a leg that it does not have");
    }
    int incoming = (1 << process.incoming()) - 1;
    // For a decay, the default of two beams stands for the one parent.
    return namedFrame == 0 || namedFrame == 0b11 ? incoming : namedFrame;
  }
}
