package org.fierz.events.evaluation;

/**
 * The words by which messages tell a user to change a setting. A program overrides them to name its
 * own options.
 *
 * @since 0.2
 */
public interface Remedies {
  /** In the words of no particular program. */
  Remedies PLAIN = new Remedies() {};

  default String model(String name) {
    return "choose the model " + name;
  }

  default String mass(String particle, String value) {
    return "set the mass " + particle + " = " + value;
  }

  /** Takes a word that {@link DiagramChoice#parse} reads. */
  default String diagrams(String choice) {
    return "choose the diagrams \"" + choice + "\"";
  }

  default String from(String order) {
    return "say that their order is " + order;
  }

  default String skip() {
    return "A run can be told to pass over such events";
  }
}
