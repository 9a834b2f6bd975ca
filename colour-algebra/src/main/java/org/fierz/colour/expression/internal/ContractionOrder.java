package org.fierz.colour.expression.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.fierz.colour.expression.internal.Node.Vertex;

/**
 * Chooses the order in which a product's factors are multiplied in. A partial product through whose
 * open legs 2w fundamental lines pass has at most w! terms, so the order should keep few lines
 * open. Each connected part of the graph is swept greedily; while the best sweep still looks dearer
 * than the search so far, other sweeps are tried from random starts.
 */
final class ContractionOrder {
  private static final double LOOKS_PER_TERM = 4;
  private static final long MOST_LOOKS = 20_000_000;

  /**
   * For a closed graph of vertices the estimates overshoot by a small factor, so one that passes a
   * limit this many times over is refused untried. With sums or open legs they can be far too high.
   */
  private static final double HOPELESS = 10;

  private static final long LOOKS_PER_STEP = 8;

  private enum State {
    UNREACHED,
    ON_FRONTIER,
    PLACED
  }

  /** A factor as a node of the graph. */
  private static final class Site {
    final Node factor;
    final List<Site> neighbours = new ArrayList<>(3);
    final List<Index> sharedLegs = new ArrayList<>(3);
    int lines;
    int linesToTensor;
    boolean inComponent;
    State state = State.UNREACHED;

    /** The lines that lead to the partial product of the current sweep. */
    int linesClosed;

    Site(Node factor) {
      this.factor = factor;
    }

    /** The change in the number of open lines if this factor comes next. */
    int growth() {
      return lines - 2 * linesClosed;
    }

    /** Roughly how many terms this factor makes of one. */
    double branching() {
      double u1Choices = Math.scalb(1.0, linesClosed / 2);
      if (factor instanceof Vertex vertex) {
        return switch (vertex.type()) {
          case F -> 2;
          case D -> 2 * u1Choices;
          default -> u1Choices;
        };
      }
      return u1Choices * (factor instanceof Node.Sum sum ? sum.terms().size() : 1);
    }
  }

  private record Sweep(List<Node> order, double cost, double mostTerms, int openLines) {}

  private final Tensor tensor;
  private final int tensorLines;
  private final SplittableRandom random = new SplittableRandom(1);
  private long looks;

  private ContractionOrder(Tensor tensor) {
    this.tensor = tensor;
    tensorLines = lines(tensor.legs());
  }

  /** The factors in a good order for multiplying them into the tensor. */
  static List<Node> of(List<Node> factors, Tensor tensor, Budget budget) {
    if (factors.size() < 2) {
      return factors;
    }
    ContractionOrder search = new ContractionOrder(tensor);
    List<Sweep> sweeps = new ArrayList<>();
    for (Site site : search.graph(factors)) {
      if (!site.inComponent) {
        sweeps.add(search.bestSweep(component(site), budget));
      }
    }
    sweeps.sort(Comparator.comparingInt(Sweep::openLines));
    List<Node> order = new ArrayList<>();
    for (Sweep sweep : sweeps) {
      order.addAll(sweep.order);
    }
    return order;
  }

  static int lines(List<Index> legs) {
    int lines = 0;
    for (Index leg : legs) {
      lines += leg.lines();
    }
    return lines;
  }

  private List<Site> graph(List<Node> factors) {
    Map<String, Site> looseEnds = new HashMap<>();
    List<Site> sites = new ArrayList<>();
    for (Node factor : factors) {
      Site site = new Site(factor);
      sites.add(site);
      for (Index leg : factor.legs()) {
        site.lines += leg.lines();
        Site other = looseEnds.put(leg.name(), site);
        if (site.equals(other)) {
          site.lines -= 2 * leg.lines();
        } else if (other != null) {
          site.neighbours.add(other);
          site.sharedLegs.add(leg);
          other.neighbours.add(site);
          other.sharedLegs.add(leg);
        }
      }
    }
    for (Index leg : tensor.legs()) {
      Site site = looseEnds.get(leg.name());
      if (site != null) {
        site.linesToTensor += leg.lines();
      }
    }
    return sites;
  }

  private static List<Site> component(Site start) {
    List<Site> component = new ArrayList<>(List.of(start));
    start.inComponent = true;
    for (int k = 0; k < component.size(); k++) {
      for (Site neighbour : component.get(k).neighbours) {
        if (!neighbour.inComponent) {
          neighbour.inComponent = true;
          component.add(neighbour);
        }
      }
    }
    return component;
  }

  private Sweep bestSweep(List<Site> component, Budget budget) {
    looks = 0;
    Sweep best = sweep(component, component.get(0), 0, Double.POSITIVE_INFINITY);
    // A few factors have few orders, however many terms pass through them.
    double enough = Math.min(MOST_LOOKS, Math.scalb(8.0, component.size()));
    while (looks < Math.min(enough, LOOKS_PER_TERM * (best.cost - component.size()))) {
      Site start = component.get(random.nextInt(component.size()));
      Sweep other = sweep(component, start, 1 + random.nextInt(3), best.cost);
      best = other.cost < best.cost ? other : best;
    }
    boolean closed = tensorLines == 0 && best.openLines == 0;
    if (closed && best.order.stream().allMatch(Vertex.class::isInstance)) {
      refuseIfHopeless(best);
    }
    budget.spend(looks / LOOKS_PER_STEP);
    return best;
  }

  private static void refuseIfHopeless(Sweep sweep) {
    if (sweep.cost > HOPELESS * Limits.STEPS) {
      throw Limits.exceeded(Limits.STEPS, "steps");
    }
    if (sweep.mostTerms > HOPELESS * Limits.TERMS) {
      throw Limits.exceeded(Limits.TERMS, "terms at once");
    }
  }

  /** One greedy pass, which stops short once its estimate of the terms made passes the bound. */
  private Sweep sweep(List<Site> component, Site start, double noise, double bound) {
    List<Site> frontier = new ArrayList<>();
    for (Site site : component) {
      site.linesClosed = site.linesToTensor;
      site.state = site.linesClosed > 0 ? State.ON_FRONTIER : State.UNREACHED;
      if (site.state == State.ON_FRONTIER) {
        frontier.add(site);
      }
    }
    if (frontier.isEmpty()) {
      frontier.add(start);
    }
    looks += component.size();
    List<Node> order = new ArrayList<>();
    int openLines = tensorLines;
    double terms = tensor.terms().size();
    double mostTerms = terms;
    double cost = 0;
    while (!frontier.isEmpty() && cost <= bound) {
      Site site = frontier.remove(choose(frontier, noise));
      order.add(site.factor);
      openLines += site.growth();
      terms = Math.min(terms * site.branching(), Double.MAX_VALUE);
      cost += terms;
      terms = Math.min(terms, wirings(openLines));
      mostTerms = Math.max(mostTerms, terms);
      site.state = State.PLACED;
      for (int k = 0; k < site.neighbours.size(); k++) {
        Site neighbour = site.neighbours.get(k);
        neighbour.linesClosed += site.sharedLegs.get(k).lines();
        if (neighbour.state == State.UNREACHED) {
          neighbour.state = State.ON_FRONTIER;
          frontier.add(neighbour);
        }
      }
    }
    return new Sweep(order, cost, mostTerms, openLines);
  }

  /** The factor that opens the fewest lines, or among those the one that closes a loop soonest. */
  private int choose(List<Site> frontier, double noise) {
    int best = 0;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int k = 0; k < frontier.size(); k++) {
      Site site = frontier.get(k);
      double score = site.growth() + noise * random.nextDouble();
      for (int n = 0; n < site.neighbours.size(); n++) {
        score -= site.neighbours.get(n).state == State.ON_FRONTIER ? 0.9 : 0;
      }
      looks += 1 + site.neighbours.size() / 4;
      if (score < bestScore) {
        best = k;
        bestScore = score;
      }
    }
    return best;
  }

  /** The number of wirings without a trace of one gluon is close to w!/e. */
  private static double wirings(int lines) {
    double terms = 1;
    for (int w = 4; w <= lines / 2 && terms < Double.MAX_VALUE; w++) {
      terms *= w;
    }
    return lines < 6 ? 1 : 2 * terms;
  }
}
