package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.fierz.kinematics.internal.model.LegClasses.Place;
import org.fierz.kinematics.process.Particle;
import org.jspecify.annotations.Nullable;

/**
 * The currents of a process for each {@link LegClasses key}. They are grown from the legs by every
 * vertex that the selections allow; those stay that a current of the other legs closes into a
 * diagram. Immutable once made.
 */
final class Currents {
  private static final long REJECTED = -1;

  private final LegClasses classes;
  private final BitSet vertices;
  private final List<CouplingOrder> overall;
  private final @Nullable Place[] places;
  private final List<List<CurrentNode>> nodes = new ArrayList<>();
  private final Map<Long, CurrentNode> interned = new HashMap<>();

  /** The total {@link Tally} of each part of the amplitude. */
  private final List<Long> parts = new ArrayList<>();

  /**
   * Grows the currents.
   *
   * @param overall bounds on the orders of all steps together
   */
  Currents(LegClasses classes, BitSet vertices, List<CouplingOrder> overall) {
    this.classes = classes;
    this.vertices = vertices;
    this.overall = overall;
    places = new Place[classes.whole()];
    nodes.addAll(Collections.nCopies(classes.whole(), List.of()));
    for (int key = 1; key < classes.whole(); key++) {
      int set = classes.sample(key);
      places[key] = classes.place(set);
      if (Integer.bitCount(set) == 1) {
        nodes.set(key, List.of(intern(classes.field(Integer.numberOfTrailingZeros(set)), 0)));
      } else if (places[key] != null) {
        nodes.set(key, grow(key));
      }
    }
    findParts();
    for (int key = 1; key < classes.whole(); key++) {
      nodes.set(key, closable(key));
    }
  }

  private static long code(Field field, long state) {
    return state * Field.COUNT + field.index();
  }

  private CurrentNode intern(Field field, long state) {
    CurrentNode node = interned.get(code(field, state));
    if (node == null) {
      node = new CurrentNode(interned.size(), field, state);
      interned.put(code(field, state), node);
    }
    return node;
  }

  private List<CurrentNode> grow(int key) {
    Map<Long, CurrentNode> found = new TreeMap<>();
    for (int half : classes.halves(key)) {
      if (nodes.get(half).isEmpty() || nodes.get(key - half).isEmpty()) {
        continue;
      }
      for (CurrentNode a : nodes.get(half)) {
        for (CurrentNode b : nodes.get(key - half)) {
          for (Vertices.Meeting meeting : Vertices.meetings(a.field(), b.field())) {
            long state = state(key, a, b, meeting);
            if (state != REJECTED) {
              found.put(code(meeting.result(), state), intern(meeting.result(), state));
            }
          }
        }
      }
    }
    return List.copyOf(found.values());
  }

  private long state(int key, CurrentNode a, CurrentNode b, Vertices.Meeting meeting) {
    Place place = places[key];
    if (place == null || !vertices.get(meeting.vertex().index())) {
      return REJECTED;
    }
    Selection selection = selection(place.stage());
    long state = Tally.join(a.state(), b.state()) + Tally.of(meeting.vertex().order());
    if (isTooHigh(selection, state)
        || (place.only() != null && !place.only().equals(meeting.result()))) {
      return REJECTED;
    }
    if (place.completes()) {
      return isComplete(selection, state) ? Tally.complete(state) : REJECTED;
    }
    Particle particle = meeting.result().particle();
    return place.only() != null || particle == null
        ? state
        : propagate(selection, state, particle, place.direction());
  }

  private static long propagate(Selection selection, long state, Particle particle, int direction) {
    if (selection.forbidden().contains(particle)
        || selection.forbidden().contains(particle.antiparticle())) {
      return REJECTED;
    }
    if (direction == 0) {
      return state;
    }
    Particle forward = direction > 0 ? particle : particle.antiparticle();
    if (selection.forbiddenInS().contains(forward)) {
      return REJECTED;
    }
    for (List<Particle> alternative : selection.required()) {
      if (alternative.contains(forward)) {
        return state | Tally.of(forward);
      }
    }
    return state;
  }

  private Selection selection(int stage) {
    return classes.stages().get(stage).selection();
  }

  private static boolean isTooHigh(Selection selection, long state) {
    for (CouplingOrder order : selection.orders()) {
      if (Tally.exceeds(state, order)) {
        return true;
      }
    }
    return Tally.count(state, Order.HIG) > 1;
  }

  private static boolean isComplete(Selection selection, long state) {
    boolean met = selection.required().isEmpty();
    for (List<Particle> alternative : selection.required()) {
      long wanted = 0;
      for (Particle particle : alternative) {
        wanted |= Tally.of(particle);
      }
      met |= (state & wanted) == wanted;
    }
    return met && !isTooHigh(selection, state) && satisfies(selection.orders(), state);
  }

  private static boolean satisfies(List<CouplingOrder> orders, long state) {
    for (CouplingOrder order : orders) {
      if (!order.squared() && !Tally.satisfies(state, order)) {
        return false;
      }
    }
    return true;
  }

  /** The total orders of the diagrams that two complementary currents make. */
  private long close(int key, CurrentNode node, CurrentNode rest) {
    Place place = places[key];
    long state = Tally.join(node.state(), rest.state());
    boolean closes =
        place != null
            && node.field().anti().equals(rest.field())
            && (place.completes() || isComplete(selection(place.stage()), state))
            && satisfies(overall, Tally.total(state));
    return closes ? Tally.total(state) : REJECTED;
  }

  private void findParts() {
    TreeSet<Long> totals = new TreeSet<>();
    for (CurrentNode rest : nodes.get(classes.whole() - 1)) {
      totals.add(close(1, nodes.get(1).get(0), rest));
    }
    totals.remove(REJECTED);
    for (long total : totals) {
      boolean interferes = false;
      for (long other : totals) {
        interferes |= keepsProduct(total, other);
      }
      if (interferes) {
        parts.add(total);
      }
    }
  }

  private boolean keepsProduct(long a, long b) {
    for (CouplingOrder order : selection(0).orders()) {
      if (order.squared()
          && !order.holds(
              Tally.count(a, Order.QCD) + Tally.count(b, Order.QCD),
              Tally.count(a, Order.QED) + Tally.count(b, Order.QED),
              Tally.count(a, Order.HIG) + Tally.count(b, Order.HIG))) {
        return false;
      }
    }
    return true;
  }

  private List<CurrentNode> closable(int key) {
    List<CurrentNode> live = new ArrayList<>();
    for (CurrentNode node : nodes.get(key)) {
      for (CurrentNode rest : nodes.get(classes.whole() - key)) {
        if (part(key, node, rest) >= 0) {
          live.add(node);
          break;
        }
      }
    }
    return List.copyOf(live);
  }

  /** The classes of the process that these currents were first made for. */
  LegClasses classes() {
    return classes;
  }

  List<CurrentNode> nodes(int key) {
    return key < nodes.size() ? nodes.get(key) : List.of();
  }

  List<Fusion> fuse(int key, CurrentNode a, CurrentNode b) {
    List<Fusion> fusions = new ArrayList<>(2);
    for (Vertices.Meeting meeting : Vertices.meetings(a.field(), b.field())) {
      long state = key < places.length ? state(key, a, b, meeting) : REJECTED;
      for (CurrentNode node : nodes(key)) {
        if (node.state() == state && node.field().equals(meeting.result())) {
          fusions.add(new Fusion(meeting.vertex(), meeting.placeOfA(), meeting.placeOfB(), node));
        }
      }
    }
    return fusions;
  }

  /** Takes one way in which the currents of two keys make a current of their sum. */
  interface Visitor {
    void visit(int keyOfA, CurrentNode a, int keyOfB, CurrentNode b, Fusion fusion);
  }

  /** Visits the vertices of all diagrams from the leaves up, with a leg of class 0 as the root. */
  void walk(Visitor visitor) {
    int inRootClass = classes.unit(1) - 1;
    for (int key = 1; key < classes.whole(); key++) {
      if (nodes(key).isEmpty() || key % (inRootClass + 1) == inRootClass) {
        continue;
      }
      for (int half : classes.halves(key)) {
        for (CurrentNode a : nodes(half)) {
          for (CurrentNode b : nodes(key - half)) {
            for (Fusion fusion : fuse(key, a, b)) {
              visitor.visit(half, a, key - half, b, fusion);
            }
          }
        }
      }
    }
  }

  int part(int key, CurrentNode node, CurrentNode rest) {
    return parts.indexOf(close(key, node, rest));
  }

  int parts() {
    return parts.size();
  }

  int order(int part, Order order) {
    return Tally.count(parts.get(part), order);
  }

  /** Whether the squared orders keep the product of two parts. */
  boolean keeps(int partA, int partB) {
    return keepsProduct(parts.get(partA), parts.get(partB));
  }
}
