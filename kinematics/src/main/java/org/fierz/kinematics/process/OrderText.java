package org.fierz.kinematics.process;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.kinematics.internal.model.CouplingOrder;
import org.fierz.kinematics.internal.model.CouplingOrder.Coupling;
import org.fierz.kinematics.internal.model.CouplingOrder.Relation;

/** Reads coupling orders as MadGraph writes them, where {@code =} means "at most". */
final class OrderText {
  /** A bare {@code >} is an order only after a coupling's name, since it is also the arrow. */
  private static final Pattern ORDER =
      Pattern.compile(
          "(?<![a-z0-9_])(?=(?:qcd|qed|hig|weighted)\\b|[a-z_]+ ?(?:\\^|[<=]))"
              + "([a-z_]+) ?(\\^ ?2)? ?(<=|==|>=|=|<|>) ?(-?[0-9]{1,6})(?![0-9])");

  private OrderText() {}

  /** Adds the orders in a lower-case text to a list, and returns the rest of the text. */
  static String extract(String text, List<CouplingOrder> orders) {
    Matcher order = ORDER.matcher(text);
    while (order.find()) {
      orders.add(read(order));
    }
    return order.replaceAll(" ");
  }

  private static CouplingOrder read(Matcher order) {
    String name = order.group(1);
    String sign = order.group(3);
    int power = Integer.parseInt(order.group(4));
    if (power < 0) {
      throw refusal(order.group(), "is negative; give the power itself");
    }
    Relation relation = sign.equals("==") ? Relation.EXACTLY : Relation.AT_MOST;
    if (sign.startsWith(">")) {
      relation = Relation.ABOVE;
    }
    if (name.equals("hiw") && power == 0 && relation != Relation.ABOVE) {
      // It forbids a vertex that the model lacks, and so only turns the default off.
      return CouplingOrder.atMost(Coupling.HIG, 1);
    }
    boolean alpha = name.equals("as") || name.equals("aew");
    Coupling coupling =
        switch (name) {
          case "qcd", "as" -> Coupling.QCD;
          case "qed", "ew", "aew" -> Coupling.QED;
          case "hig" -> Coupling.HIG;
          case "weighted" -> Coupling.WEIGHTED;
          default -> throw unknown(order.group());
        };
    int bound = (alpha ? 2 * power : power) - (sign.equals("<") || sign.equals(">=") ? 1 : 0);
    if (bound < 0) {
      throw refusal(order.group(), "holds always or never; leave it out");
    }
    return new CouplingOrder(coupling, alpha || order.group(2) != null, relation, bound);
  }

  static InvalidInputException unknown(String word) {
    return refusal(
        word,
        "is not covered; the couplings are QCD, QED, HIG and WEIGHTED,"
            + " as in QED=0, QCD<=4, QED==2 or QCD^2>2");
  }

  private static InvalidInputException refusal(String word, String fault) {
    return new InvalidInputException(
        "the coupling order " + ParticleWords.quote(word.toUpperCase(Locale.ROOT)) + " " + fault);
  }
}
