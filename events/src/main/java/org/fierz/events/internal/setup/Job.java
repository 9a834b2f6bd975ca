package org.fierz.events.internal.setup;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.events.internal.beams.Beams;
import org.fierz.events.internal.cuts.CutReader;
import org.fierz.events.internal.phasespace.Collision;
import org.fierz.events.pdf.PartonDensities;
import org.fierz.events.pdf.StrongCoupling;
import org.fierz.events.settings.HeaderBlock;
import org.fierz.events.settings.Setting;
import org.fierz.formats.card.RunCard;
import org.fierz.formats.slha.ParamCard;
import org.fierz.kinematics.process.Multiparticles;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.fierz.kinematics.process.ProcessLine;

/**
 * All that a result depends on.
 *
 * @param beams with the whole run card
 * @param labels those of each line
 * @param orders ascending; events are unweighted at the last
 * @param precision the relative error wanted of the total
 */
public record Job(
    List<ProcessLine> lines,
    List<Multiparticles> labels,
    Parameters parameters,
    Beams beams,
    List<ColourOrder> orders,
    Definition definition,
    long seed,
    double precision) {
  /** The most legs. The cost of a point that is kept grows as their factorial. */
  public static final int MAX_LEGS = 12;

  /** Refuses a process past {@link #MAX_LEGS}. */
  public static void requireFewLegs(PartonProcess process) {
    if (process.legs() > MAX_LEGS) {
      throw new InvalidInputException(
          process + " has more than the limit of " + MAX_LEGS + " legs for a cross section");
    }
  }

  /** The same with another seed. */
  public Job withSeed(long other) {
    return with(CardDefaults.recording(card(), beams.densities(), other), other);
  }

  /** The same with another run card and seed. */
  public Job with(RunCard card, long otherSeed) {
    Beams other = new Beams(card, beams.densities());
    return new Job(lines, labels, parameters, other, orders, definition, otherSeed, precision);
  }

  /** That of the densities, or else the model's at two loops. */
  public StrongCoupling coupling() {
    PartonDensities densities = beams.densities();
    return densities != null ? densities.coupling() : StrongCoupling.twoLoop(parameters.alphaS());
  }

  /** The subprocesses of all lines. */
  public List<PartonProcess> subprocesses() {
    return lines.stream().flatMap(line -> line.subprocesses().stream()).toList();
  }

  /** What a process's incoming legs collide in, with leg 0 from the first beam or the second. */
  public Collision collision(PartonProcess process, boolean mirrored) {
    double first = parameters.mass(process.particle(0));
    double second = parameters.mass(process.particle(1));
    if (process.incoming() == 1) {
      return Collision.decay(first);
    }
    return mirrored ? beams.collision(second, first).mirrored() : beams.collision(first, second);
  }

  /** The entries of the card that cut some subprocess. */
  public List<String> cuts() {
    return readers().flatMap(reader -> reader.used().stream()).distinct().sorted().toList();
  }

  /** Whether the card has a bias, and some subprocess the legs that it goes by. */
  public boolean isBiased() {
    return readers().anyMatch(reader -> reader.bias().isPresent());
  }

  private Stream<CutReader> readers() {
    return subprocesses().stream()
        .map(
            process ->
                new CutReader(
                    card(),
                    process,
                    process.particles(),
                    parameters,
                    parameters::width,
                    collision(process, false)));
  }

  /** The run card, with the defaults that depend on the process filled in. */
  public RunCard card() {
    return beams.card();
  }

  /** 2, or 1 for widths. */
  public int incoming() {
    return lines.get(0).subprocesses().get(0).incoming();
  }

  /** The number that events of a line carry. */
  public int number(int line) {
    return lines.get(line).number().orElse(line + 1);
  }

  /** The processes as a MadGraph card. */
  public String processCard() {
    StringBuilder card = new StringBuilder();
    if (parameters.complexMasses()) {
      card.append("set complex_mass_scheme True\n");
    }
    card.append("import model ").append(parameters.model()).append('\n');
    // By the words before the equals sign. A card cannot take a label back, so none is repeated.
    Map<String, String> inForce = new HashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      for (String command : labels.get(line).commands()) {
        if (!command.equals(inForce.put(command.split("=", 2)[0], command))) {
          card.append(command).append('\n');
        }
      }
      card.append(line == 0 ? "generate " : "add process ");
      card.append(lines.get(line).toString().replaceAll("\\s+", " ")).append('\n');
    }
    return card.toString();
  }

  /** What MadGraph's cards have no place for, as lines of {@code name = value}. */
  public String settings() {
    PartonDensities densities = beams.densities();
    return HeaderBlock.text(orders, definition, parameters)
        + HeaderBlock.line(Setting.SEED, seed)
        + HeaderBlock.line(Setting.PRECISION, precision)
        + HeaderBlock.line(Setting.PDF, densities == null ? "none" : densities.name());
  }

  /** A text that only equal jobs share. */
  public String description() {
    return processCard() + card() + ParamCard.text(parameters) + parameters + "\n" + settings();
  }
}
