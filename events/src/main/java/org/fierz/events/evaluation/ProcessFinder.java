package org.fierz.events.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fierz.InvalidInputException;
import org.fierz.events.evaluation.EventLegs.Resonance;
import org.fierz.events.settings.DiagramChoice;
import org.fierz.events.settings.DiagramChoice.Kind;
import org.fierz.events.settings.Settings;
import org.fierz.kinematics.process.Model;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.Particle;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;

/** Finds the process, with its diagrams, that each event is evaluated as. Threads can share it. */
final class ProcessFinder {
  private static final int MOST_KEPT = 20_000;

  /** All of an event that its process depends on. */
  private record Pattern(
      int number, int incoming, List<Particle> particles, List<Resonance> resonances) {}

  /** The ways to read an event, or else why there is none. */
  private record Answer(List<LegMatch> matches, String refusal) {}

  /** A subprocess of a line, and the number that its events have. */
  private record Offer(PartonProcess process, int number) {}

  private final DiagramChoice choice;
  private final List<ProcessLine> lines;
  private final Parameters parameters;
  private final Settings settings;
  private final Map<List<?>, List<Offer>> offers = new HashMap<>();
  private final Map<Pattern, Answer> answers = new ConcurrentHashMap<>();

  /** Takes the process lines that events must be of, or none. */
  ProcessFinder(
      DiagramChoice choice, List<ProcessLine> lines, Parameters parameters, Settings settings) {
    this.choice = choice;
    this.lines = lines;
    this.parameters = parameters;
    this.settings = settings;
    for (int i = 0; i < lines.size(); i++) {
      OptionalInt number = lines.get(i).number();
      for (PartonProcess process : lines.get(i).subprocesses()) {
        offers
            .computeIfAbsent(
                content(process.particles(), process.incoming()), key -> new ArrayList<>())
            .add(new Offer(process, number.orElse(i + 1)));
      }
    }
  }

  private static List<?> content(List<Particle> particles, int incoming) {
    return List.of(
        particles.subList(0, incoming).stream().sorted().toList(),
        particles.subList(incoming, particles.size()).stream().sorted().toList());
  }

  /** Says which diagrams are taken. */
  String describe() {
    if (!lines.isEmpty()) {
      return (choice.kind() == Kind.FILE ? "those of the file's process card: " : "those of ")
          + lines.stream().map(ProcessLine::toString).collect(Collectors.joining("; "));
    }
    return switch (choice.kind()) {
      case LEADING -> "the leading ones of each event's external particles";
      case SELECTION ->
          "those with " + choice.texts().get(0) + " of each event's external particles";
      default ->
          "the leading ones, with a decay chain where an event lists a top, or a boson that decays"
              + " to quarks";
    };
  }

  boolean isPolarised() {
    return lines.stream().anyMatch(line -> line.subprocesses().get(0).isPolarised());
  }

  /**
   * The best reading of an event.
   *
   * @param number the number of its process in the file
   * @throws InvalidInputException if there is none
   */
  LegMatch find(EventLegs event, int number) {
    Pattern pattern =
        new Pattern(
            lines.isEmpty() ? 0 : number, event.incoming(), event.particles(), event.resonances());
    Answer answer = answers.get(pattern);
    if (answer == null) {
      try {
        answer = new Answer(mostListed(matches(event, number), event), "");
      } catch (InvalidInputException e) {
        answer = new Answer(List.of(), String.valueOf(e.getMessage()));
      }
      if (answers.size() > MOST_KEPT) {
        answers.clear();
      }
      answers.put(pattern, answer);
    }
    if (answer.matches().isEmpty()) {
      throw new InvalidInputException(answer.refusal());
    }
    LegMatch best = answer.matches().get(0);
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < answer.matches().size() && answer.matches().size() > 1; i++) {
      double distance = answer.matches().get(i).distance(event, parameters);
      if (distance < least) {
        least = distance;
        best = answer.matches().get(i);
      }
    }
    return best;
  }

  private static List<LegMatch> mostListed(List<LegMatch> matches, EventLegs event) {
    int fewest = matches.stream().mapToInt(match -> match.unlisted(event)).min().orElse(0);
    return matches.stream().filter(match -> match.unlisted(event) == fewest).toList();
  }

  private List<LegMatch> matches(EventLegs event, int number) {
    if (!lines.isEmpty()) {
      return ofLines(event, number);
    }
    String text =
        switch (choice.kind()) {
          case LEADING -> event.text();
          case SELECTION -> event.text() + " " + choice.texts().get(0);
          default -> ListedChain.withoutCard(event).text();
        };
    PartonProcess process;
    try {
      process = PartonProcess.parse(text, parameters);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(e.getMessage() + otherModel(text), e);
    }
    List<LegMatch> matches = LegMatch.all(process, event);
    if (matches.isEmpty()) {
      throw new InvalidInputException(
          "of like particles it decays only some, which no process line can say; to leave out its"
              + " decays, give "
              + settings.spell("diagrams", "leading"));
    }
    return matches;
  }

  private String otherModel(String text) {
    for (String name : List.of("sm-ckm", "heft", "heft-ckm")) {
      try {
        PartonProcess.parse(text, Parameters.of(Model.parse(name)));
        boolean mixing = name.equals("sm-ckm");
        return (mixing
                ? "; it mixes quark generations, so "
                : "; for a Higgs boson that couples to gluons, ")
            + "give "
            + settings.spell("model", name);
      } catch (InvalidInputException e) {
        // This model has no diagram either.
      }
    }
    return "";
  }

  private List<LegMatch> ofLines(EventLegs event, int number) {
    List<LegMatch> matches = new ArrayList<>();
    for (PartonProcess process : offered(event.particles(), event.incoming(), number)) {
      matches.addAll(LegMatch.all(process, event));
    }
    // A program such as MadSpin may have decayed some particles of the line's final state.
    List<Resonance> listed =
        event.resonances().stream().filter(each -> each.legs() != 0).limit(10).toList();
    for (int subset = 1; subset < 1 << listed.size() && matches.isEmpty(); subset++) {
      List<Resonance> decayed = new ArrayList<>();
      for (int i = 0; i < listed.size(); i++) {
        if ((subset >> i & 1) != 0) {
          decayed.add(listed.get(i));
        }
      }
      ListedChain chain = ListedChain.ofAll(event, decayed);
      for (PartonProcess core : offered(chain.core(), event.incoming(), number)) {
        matches.addAll(
            LegMatch.all(PartonProcess.parse(chain.text(core.toString()), parameters), event));
      }
    }
    if (matches.isEmpty()) {
      throw new InvalidInputException(
          event.text()
              + " is no subprocess of "
              + (choice.kind() == Kind.FILE ? "the file's process card" : "the process lines")
              + "; to do without, give "
              + settings.spell("diagrams", "listed"));
    }
    return matches;
  }

  /** Where several lines have these particles, the event's process number picks among them. */
  private List<PartonProcess> offered(List<Particle> particles, int incoming, int number) {
    List<Offer> all = offers.getOrDefault(content(particles, incoming), List.of());
    boolean numbered = all.stream().anyMatch(offer -> offer.number() == number);
    return all.stream()
        .filter(offer -> !numbered || offer.number() == number)
        .map(Offer::process)
        .toList();
  }
}
