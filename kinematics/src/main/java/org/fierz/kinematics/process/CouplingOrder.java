package org.fierz.kinematics.process;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;

/**
 * A restriction on the diagrams in MadGraph's syntax, such as {@code QED=0}. As there, {@code =}
 * means "at most", and {@code ^2} counts the squared amplitude. MadGraph prints processes with
 * {@code WEIGHTED}, which is QCD + 2 QED.
 */
record CouplingOrder(String text, Coupling coupling, boolean squared, boolean exact, int power) {
  enum Coupling {
    QCD,
    QED,
    WEIGHTED
  }

  private static final Pattern SYNTAX =
      Pattern.compile("(qcd|qed|weighted)(\\^2)?(<=|==|=)([0-9]{1,6})");

  static CouplingOrder parse(String word) {
    Matcher parts = SYNTAX.matcher(word);
    if (!parts.matches()) {
      throw new InvalidInputException(
          "the coupling order "
              + ParticleWords.quote(word)
              + " is not covered; leave it out, or write one like QED=0 or QCD<=4");
    }
    return new CouplingOrder(
        word.toUpperCase(Locale.ROOT),
        Coupling.valueOf(parts.group(1).toUpperCase(Locale.ROOT)),
        parts.group(2) != null,
        parts.group(3).equals("=="),
        Integer.parseInt(parts.group(4)));
  }

  /** Refuses restrictions that select other diagrams than the leading QCD ones. */
  static void check(List<CouplingOrder> orders, PartonProcess process) {
    orders.forEach(order -> order.check(process));
    // Once it is given any order, MadGraph leaves the other couplings unbounded.
    boolean boundsOnlyQcd =
        !orders.isEmpty()
            && orders.stream().allMatch(order -> order.coupling == Coupling.QCD && !order.exact);
    if (boundsOnlyQcd && process.quarkLegs().size() > 1) {
      throw new InvalidInputException(
          orders.get(0).text
              + " alone admits electroweak exchange between quark lines, which is not covered;"
              + " leave it out, or add QED="
              + electroweakOrder(process));
    }
  }

  private static int electroweakOrder(PartonProcess process) {
    return process.bosonLeg().isPresent() ? 1 : 0;
  }

  private void check(PartonProcess process) {
    int electroweak = electroweakOrder(process);
    int scale = squared ? 2 : 1;
    int computed =
        scale
            * switch (coupling) {
              case QCD -> process.strongOrder();
              case QED -> electroweak;
              case WEIGHTED -> process.strongOrder() + 2 * electroweak;
            };
    // Exchanging an electroweak boson adds two to QED and to WEIGHTED, so a bound may be one
    // higher.
    boolean admitsOthers =
        switch (coupling) {
          case QCD -> false;
          case QED -> power > (squared ? computed + 1 : 1);
          case WEIGHTED -> power > computed + 1;
        };
    if (exact ? power != computed : power < computed || admitsOthers) {
      throw new InvalidInputException(
          text
              + " is not covered: only the leading QCD diagrams are computed, which here have QCD="
              + process.strongOrder()
              + " QED="
              + electroweak
              + "; leave the coupling order out");
    }
  }
}
