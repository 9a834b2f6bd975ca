package org.fierz.kinematics.internal.model;

import java.util.ArrayList;
import java.util.List;
import org.fierz.kinematics.process.Particle;

/**
 * Which diagrams of one {@link Step} count.
 *
 * @param required alternatives, each a list of particles that must all be in s-channels
 * @param forbidden {@code /}: neither these nor their antiparticles propagate
 * @param forbiddenInS {@code $$}: these are in no s-channel
 * @param offShell {@code $}: a cross section leaves out the region where these are on shell
 */
public record Selection(
    List<CouplingOrder> orders,
    List<List<Particle>> required,
    List<Particle> forbidden,
    List<Particle> forbiddenInS,
    List<Particle> offShell) {
  public static final Selection NONE =
      new Selection(List.of(), List.of(), List.of(), List.of(), List.of());

  public Selection withOrders(List<CouplingOrder> others) {
    return new Selection(List.copyOf(others), required, forbidden, forbiddenInS, offShell);
  }

  /** The same with one more bound. */
  public Selection and(CouplingOrder order) {
    List<CouplingOrder> more = new ArrayList<>(orders);
    more.add(order);
    return withOrders(more);
  }

  /** The particles whose being in an s-channel decides whether a diagram counts. */
  List<Particle> namedInS() {
    List<Particle> named = new ArrayList<>(forbiddenInS);
    for (List<Particle> alternative : required) {
      named.addAll(alternative);
    }
    return named;
  }

  /** What stands between the incoming and the outgoing particles. */
  String arrow() {
    StringBuilder text = new StringBuilder();
    for (List<Particle> alternative : required) {
      append(text, text.length() == 0 ? " >" : " |", alternative);
    }
    return text.append(" >").toString();
  }

  /** What follows the outgoing particles. */
  String suffix() {
    StringBuilder text = new StringBuilder();
    append(text, " $", offShell);
    append(text, " $$", forbiddenInS);
    append(text, " /", forbidden);
    append(text, "", orders);
    return text.toString();
  }

  static void append(StringBuilder text, String sign, List<?> items) {
    text.append(items.isEmpty() ? "" : sign);
    for (Object item : items) {
      text.append(' ').append(item);
    }
  }
}
