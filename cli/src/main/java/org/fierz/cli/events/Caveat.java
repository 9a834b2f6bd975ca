package org.fierz.cli.events;

/** What a user should know about the way an event was evaluated. A run says each once. */
enum Caveat {
  MOVED(
      "has legs with slightly other masses than ours; all such events are moved onto our mass"
          + " shells, conserving momentum"),
  MASSLESS_BOTTOM(
      "has a massless b quark, but is evaluated with a massive one; for a five-flavour sample give"
          + " --mass b=0"),
  RESONANCE(
      "lists an intermediate resonance; these are ignored, and the leading QCD diagrams of the"
          + " external particles are evaluated");

  private final String text;

  Caveat(String text) {
    this.text = text;
  }

  String about(long eventNumber) {
    return "event " + eventNumber + " " + text;
  }
}
