package org.fierz.events.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fierz.InvalidInputException;
import org.fierz.formats.lhe.LheEvent;
import org.fierz.formats.lhe.Segment;
import org.fierz.io.Digits;
import org.fierz.kinematics.Batch;
import org.fierz.kinematics.MatrixElement;
import org.fierz.kinematics.PointStatus;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;

/** Consecutive segments of a file. Its events are evaluated together, subprocess by subprocess. */
final class EventBatch {
  /** A segment and what became of it. Unless it is an event of this shard, all else stays empty. */
  static final class Item {
    final Segment segment;
    final boolean wanted;

    /** What to say of the event, after its number. */
    final List<String> caveats = new ArrayList<>();

    /** What to say of its parameters. */
    List<String> notes = List.of();

    @Nullable LheEvent event;
    @Nullable EventResult result;
    PointStatus status = PointStatus.OK;
    String warning = "";

    /** Why the event cannot be evaluated; the run may skip it. */
    @Nullable String unsupported;

    /** A fault of the file or of a card, which ends the run. */
    @Nullable InvalidInputException fatal;

    private Item(Segment segment, boolean wanted) {
      this.segment = segment;
      this.wanted = wanted;
    }
  }

  @SuppressWarnings("ArrayRecordComponent") // never compared
  private record Pending(Item item, double[] momenta, int[] helicities, EventResult result) {}

  private final List<Item> items = new ArrayList<>();
  private final Batch batch = new Batch();
  private final EventFile file;
  private final List<ModelAndElements> theories;
  private final boolean needsAlphaS;

  EventBatch(EventFile file, List<ModelAndElements> theories, boolean needsAlphaS) {
    this.file = file;
    this.theories = theories;
    this.needsAlphaS = needsAlphaS;
  }

  List<Item> items() {
    return items;
  }

  void add(Segment segment, boolean wanted) {
    items.add(new Item(segment, wanted));
  }

  void evaluate() {
    Map<Subprocess, List<Pending>> groups = new LinkedHashMap<>();
    for (Item item : items) {
      if (item.wanted) {
        try {
          prepare(item, groups);
        } catch (InvalidInputException e) {
          item.fatal = e;
          break;
        }
      }
    }
    groups.forEach(this::evaluate);
  }

  private void prepare(Item item, Map<Subprocess, List<Pending>> groups) {
    LheEvent event = LheEvent.parse(item.segment, file.name());
    item.event = event;
    EventLegs legs;
    LegMatch match;
    int[] helicities;
    try {
      legs = EventLegs.of(event.particles());
      match = file.finder().find(legs, event.process());
      helicities = file.spins().of(legs, match, item.caveats);
    } catch (InvalidInputException e) {
      item.unsupported = e.getMessage();
      return;
    }
    Set<Particle> massless = file.points().massless(legs, item.caveats);
    Subprocess subprocess = new Subprocess(match.process(), massless, helicities.length > 0);
    List<Pending> group = groups.get(subprocess);
    if (group == null && !admit(item, subprocess)) {
      return;
    }
    for (ModelAndElements theory : theories) {
      requireFixedCoupling(item.segment, event, match.process(), theory);
    }
    double alphaS = file.alphaS(event, needsAlphaS || match.process().strongOrders().size() > 1);
    try {
      double[] momenta =
          file.points()
              .of(legs, match, massless, file.spins().frame(match.process()), item.caveats);
      double[][] values = new double[theories.size()][];
      EventResult result =
          new EventResult(item.segment, event, match.particles(), match.process(), alphaS, values);
      if (group == null) {
        group = new ArrayList<>();
        groups.put(subprocess, group);
      }
      group.add(new Pending(item, momenta, helicities, result));
    } catch (InvalidInputException e) {
      item.unsupported = e.getMessage();
    }
  }

  /** Checks the first event of a subprocess in this batch, for all that follow it. */
  private boolean admit(Item item, Subprocess subprocess) {
    try {
      theories.forEach(theory -> requireLike(subprocess.process(), theory));
    } catch (InvalidInputException e) {
      item.unsupported = e.getMessage();
      return false;
    }
    item.notes = theories.stream().flatMap(theory -> theory.check(subprocess).stream()).toList();
    return true;
  }

  private boolean changesCoupling(ModelAndElements theory) {
    return theory.parameters().alphaS() != file.parameters().alphaS();
  }

  /** A card's alpha_s can replace only the old card's, and says nothing of one at another scale. */
  private void requireFixedCoupling(
      Segment segment, LheEvent event, PartonProcess process, ModelAndElements theory) {
    double old = file.parameters().alphaS();
    if (changesCoupling(theory)
        && process.strongOrder() > 0
        && !file.isCardsAlphaS(file.alphaS(event, true))) {
      throw new InvalidInputException(
          "the new card changes alpha_s from %s to %s, but event %d of %s has its own running value, %s, which a card cannot replace; set SMINPUTS 3 to %1$s"
              .formatted(
                  Digits.brief(old),
                  Digits.brief(theory.parameters().alphaS()),
                  segment.eventNumber(),
                  file.name(),
                  Digits.brief(event.alphaS())));
    }
  }

  /** The momenta are those of the file's masses. */
  private void requireLike(PartonProcess process, ModelAndElements theory) {
    for (int leg = 0; leg < process.legs(); leg++) {
      double mass = theory.parameters().mass(process.particle(leg));
      double own = file.parameters().mass(process.particle(leg));
      if (Math.abs(mass - own) > 1e-7 * own) {
        throw new InvalidInputException(
            "the new parameters change the mass of %s from %s to %s GeV, and no weight can move a leg to another mass shell"
                .formatted(process.particle(leg), Digits.brief(own), Digits.brief(mass)));
      }
    }
  }

  private void evaluate(Subprocess subprocess, List<Pending> events) {
    int legs = subprocess.process().legs();
    double[] momenta = new double[4 * legs * events.size()];
    int[] helicities = new int[legs * events.size()];
    double[] alphaS = new double[events.size()];
    for (int i = 0; i < events.size(); i++) {
      Pending each = events.get(i);
      System.arraycopy(each.momenta(), 0, momenta, 4 * legs * i, 4 * legs);
      System.arraycopy(each.helicities(), 0, helicities, legs * i, each.helicities().length);
      alphaS[i] = each.result().alphaS();
      each.item().result = each.result();
    }
    batch.momenta(momenta, events.size());
    batch.helicities(subprocess.ownHelicities() ? helicities : null);
    try {
      for (int theory = 0; theory < theories.size(); theory++) {
        MatrixElement element = theories.get(theory).element(subprocess);
        batch.alphaS(changesCoupling(theories.get(theory)) ? null : alphaS);
        element.evaluate(batch);
        collect(events, theory, element.orders().size());
      }
    } catch (InvalidInputException e) {
      events.forEach(
          each -> each.item().unsupported = subprocess.process() + ": " + e.getMessage());
    }
  }

  private void collect(List<Pending> events, int theory, int orders) {
    for (int i = 0; i < events.size(); i++) {
      Item item = events.get(i).item();
      events.get(i).result().values()[theory] =
          Arrays.copyOfRange(batch.values(), orders * i, orders * (i + 1));
      PointStatus status = batch.status(i);
      if (!status.hasValues()) {
        item.unsupported = batch.message(i);
      } else if (status.compareTo(item.status) > 0) {
        item.status = status;
        item.warning = batch.message(i);
      }
    }
  }
}
