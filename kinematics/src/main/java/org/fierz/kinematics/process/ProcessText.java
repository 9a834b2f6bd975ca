package org.fierz.kinematics.process;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.Singlets;
import org.fierz.kinematics.internal.model.CouplingOrder;
import org.fierz.kinematics.internal.model.Leg;

/**
 * A line of MadGraph's {@code generate}, read but not yet checked against physics.
 *
 * @param overall the coupling orders after a chain's {@code @N}, which bound all steps together
 * @param number the N, or -1
 */
record ProcessText(StepText core, List<CouplingOrder> overall, int number) {
  static final int MAX_LENGTH = 1000;

  private static final String TOO_MANY_LEGS =
      "too many legs; the limit is " + PartonProcess.MAX_LEGS + ", the incoming two included";

  private static final Pattern NUMBER = Pattern.compile("@ ?([0-9]{1,9})(?![0-9])");

  /** Sends a tree-level process through MadGraph's NLO machinery, and adds no loop. */
  private static final Pattern BORN_ONLY = Pattern.compile("(?i)\\[ *+loonly *+(?:=[ a-z]*+)?]");

  /** Parentheses around a step without decays mean nothing, so its selections may follow them. */
  private static final Pattern LONE_STEP =
      Pattern.compile("^\\(((?:[^(){,]|\\{[^}]*+})*+)\\)(?= ?(?:[/$]|[a-z^2]+ ?[=<>]=? ?-?[0-9]))");

  static ProcessText parse(String text, Multiparticles labels) {
    ProcessText parsed = parseAnySize(text, labels);
    requireFewLegs(parsed.core);
    return parsed;
  }

  private static void requireFewLegs(StepText step) {
    requireFewLegs(step.legs().size());
    step.decays().forEach(ProcessText::requireFewLegs);
  }

  /**
   * The coloured legs of a process, all outgoing. Without decays, it may be past the usual limit.
   */
  static List<ColourLeg.Kind> colours(String text, Parameters parameters) {
    StepText core;
    try {
      core = parseAnySize(text, Multiparticles.defaults()).core;
    } catch (InvalidInputException e) {
      throw in(text, e);
    }
    if (core.hasLabels() || !core.decays().isEmpty()) {
      ColourLegs legs = new ColourLegs(PartonProcess.parseForColour(text, parameters));
      return legs.all().values().stream().map(ColourLeg::kind).toList();
    }
    List<ColourLeg.Kind> kinds = new ArrayList<>();
    for (int leg = 0; leg < core.legs().size(); leg++) {
      Particle particle = core.legs().get(leg).get(0).particle();
      if (particle == Particle.GLUON) {
        kinds.add(ColourLeg.Kind.GLUON);
      } else if (particle.isColoured()) {
        boolean isRow = particle.isQuark() == (leg >= core.incoming());
        kinds.add(isRow ? ColourLeg.Kind.QUARK : ColourLeg.Kind.ANTIQUARK);
      }
    }
    return kinds;
  }

  private static ProcessText parseAnySize(String text, Multiparticles labels) {
    if (text.length() > MAX_LENGTH) {
      throw new InvalidInputException("longer than the limit of " + MAX_LENGTH + " characters");
    }
    String born = BORN_ONLY.matcher(text).replaceAll(found -> " ".repeat(found.group().length()));
    refuseLoops(born);
    String line =
        born.toLowerCase(Locale.ROOT)
            .replaceAll("[\\s\\h\\ufeff]+", " ")
            .replace('\u2212', '-')
            .replace('\u2192', '>');
    int number = -1;
    List<CouplingOrder> overall = new ArrayList<>();
    for (Matcher at = NUMBER.matcher(line); at.find(); at = NUMBER.matcher(line)) {
      number = Integer.parseInt(at.group(1));
      String head = line.substring(0, at.start());
      String tail = line.substring(at.end());
      List<CouplingOrder> orders = new ArrayList<>();
      if (pieces(line).size() > 1 && OrderText.extract(tail, orders).isBlank()) {
        overall.addAll(orders);
        tail = "";
      }
      line = head + " " + tail;
    }
    StepText core = chain(line, labels, 0);
    if (!core.decays().isEmpty() && (hasSquared(overall) || hasSquared(core))) {
      throw new InvalidInputException(
          "a decay chain cannot have squared coupling orders; bound those of the amplitude");
    }
    return new ProcessText(core, List.copyOf(overall), number);
  }

  private static void refuseLoops(String text) {
    int open = text.indexOf('[');
    if (open >= 0) {
      int close = text.indexOf(']', open);
      throw new InvalidInputException(
          ParticleWords.quote(close < 0 ? "[" : text.substring(open, close + 1))
              + " at column "
              + (open + 1)
              + ": loop corrections are not covered; Fierz works at tree level");
    }
  }

  private static StepText chain(String text, Multiparticles labels, int depth) {
    requireFewLegs(depth);
    List<String> pieces = pieces(text);
    pieces.replaceAll(piece -> LONE_STEP.matcher(piece).replaceFirst("$1 "));
    if (pieces.size() == 1 && pieces.get(0).startsWith("(") && pieces.get(0).endsWith(")")) {
      return chain(pieces.get(0).substring(1, pieces.get(0).length() - 1), labels, depth + 1);
    }
    if (pieces.get(0).contains("(")) {
      throw new InvalidInputException(
          "misplaced parenthesis in "
              + ParticleWords.quote(pieces.get(0))
              + "; a pair goes around a decay with its own decays and selections, after a comma");
    }
    List<StepText> decays = new ArrayList<>();
    for (String piece : pieces.subList(1, pieces.size())) {
      if (!piece.isEmpty()) {
        decays.add(decay(piece, labels, depth));
      }
    }
    return StepText.parse(pieces.get(0), labels, decays);
  }

  private static StepText decay(String piece, Multiparticles labels, int depth) {
    if (!piece.contains(">")) {
      throw new InvalidInputException(
          "a comma starts a decay, but "
              + ParticleWords.quote(piece)
              + " is none; put blanks between particles");
    }
    StepText decay = chain(piece, labels, depth);
    if (decay.incoming() != 1) {
      throw new InvalidInputException(
          "the decay " + ParticleWords.quote(piece) + " must start from one particle");
    }
    for (Leg parent : decay.legs().get(0)) {
      if (parent.isPolarised()) {
        throw new InvalidInputException(
            "in " + ParticleWords.quote(piece) + ", polarise the particle where it is produced");
      }
    }
    return decay;
  }

  /** Splits at the commas outside parentheses and braces. */
  private static List<String> pieces(String text) {
    List<String> pieces = new ArrayList<>();
    int depth = 0;
    int start = 0;
    for (int i = 0; i < text.length() && depth >= 0; i++) {
      char sign = text.charAt(i);
      if (sign == '(' || sign == '{') {
        depth++;
      } else if (sign == ')' || sign == '}') {
        depth--;
      } else if (sign == ',' && depth == 0) {
        pieces.add(text.substring(start, i).strip());
        start = i + 1;
      }
    }
    if (depth != 0) {
      throw new InvalidInputException(
          "a parenthesis or brace is " + (depth > 0 ? "not closed" : "closed but not opened"));
    }
    pieces.add(text.substring(start).strip());
    return pieces;
  }

  private static boolean hasSquared(List<CouplingOrder> orders) {
    return orders.stream().anyMatch(CouplingOrder::squared);
  }

  private static boolean hasSquared(StepText step) {
    return hasSquared(step.selection().orders())
        || step.decays().stream().anyMatch(ProcessText::hasSquared);
  }

  /** Whether some leg stands for several particles. */
  boolean hasLabels() {
    return core.hasLabels();
  }

  /** The error {@code cause}, with the process string in front. */
  static InvalidInputException in(String text, InvalidInputException cause) {
    boolean looseCount =
        text.length() <= MAX_LENGTH && text.matches("(?is).*[ >]([2-9] +g|[7-9] +j)(?![a-z]).*");
    return new InvalidInputException(
        "process "
            + ParticleWords.quote(text.strip())
            + ": "
            + cause.getMessage()
            + (looseCount
                ? "; a number by itself is a PDG code, and a count is written as in 3g"
                : ""),
        cause);
  }

  static void requireFewLegs(long legs) {
    if (legs > PartonProcess.MAX_LEGS) {
      throw new InvalidInputException(TOO_MANY_LEGS);
    }
  }

  static void requireCountableLegs(long legs) {
    if (legs > Singlets.MAX_PARTONS) {
      throw new InvalidInputException(
          TOO_MANY_LEGS + " (" + Singlets.MAX_PARTONS + " for a count of singlets)");
    }
  }

  static void requireLegs(int incoming, int outgoing) {
    if (incoming < 1 || incoming > 2) {
      throw new InvalidInputException(
          "wrong number of legs: two particles must come in, or one for a decay, not " + incoming);
    }
    if (incoming + outgoing < 3) {
      throw new InvalidInputException(
          "wrong number of legs: "
              + (outgoing == 0 ? "no particle after \">\"" : "a decay needs two products or more"));
    }
  }
}
