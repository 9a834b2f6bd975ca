package org.fierz.kinematics.internal.model;

import java.util.List;

/** A bound on the powers of a coupling in the amplitude or, if {@code squared}, in its square. */
public record CouplingOrder(Coupling coupling, boolean squared, Relation relation, int power) {
  /** What is counted. */
  public enum Coupling {
    QCD,
    QED,
    HIG,
    /** QCD + 2 QED + 2 HIG. */
    WEIGHTED
  }

  /** How the count compares with the power. */
  public enum Relation {
    AT_MOST("<="),
    EXACTLY("=="),
    ABOVE(">");

    private final String sign;

    Relation(String sign) {
      this.sign = sign;
    }
  }

  public static CouplingOrder atMost(Coupling coupling, int power) {
    return new CouplingOrder(coupling, false, Relation.AT_MOST, power);
  }

  /** These bounds for diagrams that have one more strong vertex. */
  public static List<CouplingOrder> withGluon(List<CouplingOrder> orders) {
    return orders.stream().map(CouplingOrder::withGluon).toList();
  }

  private CouplingOrder withGluon() {
    return new CouplingOrder(coupling, squared, relation, power + count(squared ? 2 : 1, 0, 0));
  }

  boolean holds(int qcd, int qed, int hig) {
    int count = count(qcd, qed, hig);
    return switch (relation) {
      case AT_MOST -> count <= power;
      case EXACTLY -> count == power;
      case ABOVE -> count > power;
    };
  }

  /** Whether a piece of a diagram with these orders is already past the bound. */
  boolean isExceeded(int qcd, int qed, int hig) {
    return relation != Relation.ABOVE && count(qcd, qed, hig) > power;
  }

  private int count(int qcd, int qed, int hig) {
    return switch (coupling) {
      case QCD -> qcd;
      case QED -> qed;
      case HIG -> hig;
      case WEIGHTED -> qcd + 2 * (qed + hig);
    };
  }

  @Override
  public String toString() {
    return coupling + (squared ? "^2" : "") + relation.sign + power;
  }
}
