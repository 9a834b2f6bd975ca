package org.fierz.cli.options;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.OptionSpec;

/**
 * An option that gives a setting.
 *
 * @param setting its name, or for a repeated NAME=VALUE that of its family, as in mass(NAME)
 * @param reader null for a family
 * @param type of picocli's value: a list may be repeated, and a path is an input file
 */
public record Flag(
    String name,
    String setting,
    @Nullable Setting<?> reader,
    Class<?> type,
    String label,
    String description) {
  public static final Flag ORDER =
      of(
          "--order",
          Setting.ORDERS,
          "ORDERS",
          "Colour orders: lc, nlc, n2lc, ..., full, a list with commas, or all (default: full).");
  public static final Flag DEFINITION =
      of(
          "--definition",
          Setting.DEFINITION,
          "NAME",
          "How orders in 1/Nc are counted: fund (the default), mod, or paper, whose LC is mod for gluons alone.");
  public static final Flag HELICITY =
      of(
          "--helicity",
          Setting.HELICITIES,
          "SIGNS",
          "Physical helicities, one of + - 0 a leg, as in --helicity=+-+-0. Commands that read events also take event, for each event's own, and summed.");
  public static final Flag METHOD =
      of(
          "--method",
          Setting.METHOD,
          "METHOD",
          "fast (the default), or reference: diagram by diagram, as a check.");

  public static final List<Flag> MODEL =
      List.of(
          of(
              "--model",
              Setting.MODEL,
              "NAME",
              "sm (the default), sm-no_b_mass, sm-ckm, sm-full, heft, ..."),
          of(
              "--complex-mass",
              Setting.COMPLEX_MASS,
              "",
              "Use the complex-mass scheme, not fixed widths."),
          of("--nc", Setting.NC, "N", "Number of colours (default: 3)."),
          of("--alpha-s", Setting.ALPHA_S, "X", "Strong coupling (default: 0.118)."),
          family("mass", "NAME=GEV", "A mass, as in --mass t=172.5; may be repeated."),
          family(
              "width",
              "NAME=GEV",
              "A width, as in --width t=1.5; auto is the one at tree level; may be repeated."),
          of(
              "--param-card",
              Setting.PARAM_CARD,
              "FILE",
              "SLHA parameter card, as MadGraph writes it. The options above beat it."));

  public static final Flag SEED =
      of("--seed", Setting.SEED, "N", "Seed of the points (default: 1).");
  public static final Flag ENERGY =
      of("--energy", Setting.ENERGY, "GEV", "Centre-of-mass energy (default: 1000).");

  public static final List<Flag> RUN_CARD =
      List.of(
          of(
              "--pdf",
              Setting.PDF,
              "SET",
              "An LHAPDF set by name, id or folder; it makes the beams protons."),
          family(
              "set",
              "NAME=VALUE",
              "An entry of MadGraph's run card, as in --set ptj=30; may be repeated."),
          of("--run-card", Setting.RUN_CARD, "FILE", "A run_card.dat. The other options beat it."),
          of(
              "--precision",
              Setting.PRECISION,
              "X",
              "Relative error of the total (default: 0.005)."));

  public static final Flag VARIATIONS =
      of(
          "--variations",
          Setting.VARIATIONS,
          "",
          "Give the least and greatest of the nine scales, and the error of the densities.");

  /** All that a cross section depends on. */
  public static final List<Flag> CROSS_SECTION =
      Stream.of(
              List.of(
                  ENERGY.describedAs(
                      "Of the beams together (default: 13000 with protons, and otherwise 1000).")),
              RUN_CARD,
              List.of(
                  SEED.describedAs(
                      "Seed (default: iseed, or else a new one for events and 1 for sums)."),
                  ORDER,
                  DEFINITION,
                  VARIATIONS),
              MODEL)
          .flatMap(List::stream)
          .toList();

  public static final List<Flag> TAILS =
      List.of(
          of(
              "--bias",
              Setting.BIAS,
              "POWER",
              "Draw events in proportion to a power of ptj, ht, ptll or mll, such as ptj^4."),
          of("--weighted", Setting.WEIGHTED, "", "Leave out the last unweighting."));

  public static final List<Flag> EVENT_FILE =
      List.of(
          new Flag(
              "--diagrams",
              Setting.DIAGRAMS.name(),
              Setting.DIAGRAMS,
              List.class,
              "CHOICE",
              "The events' diagrams: file (the default: its process card's), listed (the leading ones, with listed decays), leading, orders such as \"QCD=0\", or a process line, which may be repeated."),
          of(
              "--skip-unsupported",
              Setting.SKIP_UNSUPPORTED,
              "",
              "Count events that cannot be evaluated, and go on."));

  public static final Flag THREADS =
      of(
          "--threads",
          Setting.THREADS,
          "N",
          "Threads (default: all cores). The results do not depend on it.");
  public static final Flag SHARD =
      of(
          "--shard",
          Setting.SHARD,
          "I/N",
          "Do only part I (from 1) of N disjoint parts, for job arrays.");

  /** For a command whose default is all orders. */
  public static Flag allOrders() {
    return ORDER.describedAs(ORDER.description.replace("default: full", "default: all"));
  }

  /** Without a label it is a switch, and with the label FILE its value is a path. */
  public static Flag of(String name, Setting<?> setting, String label, String description) {
    Class<?> type =
        label.isEmpty() ? boolean.class : label.equals("FILE") ? Path.class : String.class;
    return new Flag(name, setting.name(), setting, type, label, description);
  }

  private static Flag family(String name, String label, String description) {
    return new Flag("--" + name, name, null, List.class, label, description);
  }

  /** The same option, as one command explains it. */
  public Flag describedAs(String text) {
    return new Flag(name, setting, reader, type, label, text);
  }

  OptionSpec option() {
    OptionSpec.Builder option = OptionSpec.builder(name).type(type).description(description);
    return (label.isEmpty() ? option.initialValue(false) : option.paramLabel(label)).build();
  }

  /** Some settings, with the values that this option was given. */
  Settings addTo(Settings settings, OptionSpec given) {
    if (reader != null) {
      return settings.and(
          reader,
          type == boolean.class
              ? given.<Boolean>getValue().toString()
              : String.join("\n", given.originalStringValues()));
    }
    Settings all = settings;
    for (String value : given.originalStringValues()) {
      // A run card's value and a scan may have commas of their own.
      for (String text :
          setting.equals("set") ? new String[] {value} : value.split(",(?=[^,=]*=)", -1)) {
        String[] sides = (text.equalsIgnoreCase("no_parton_cut") ? text + "=" : text).split("=", 2);
        if (sides.length < 2) {
          throw new InvalidInputException(
              name
                  + " "
                  + TextInput.quote(text)
                  + ": write "
                  + label
                  + description.substring(
                      description.indexOf(", as in"), description.indexOf(';')));
        }
        all = all.and(setting + "(" + sides[0] + ")", sides[1].strip());
      }
    }
    return all;
  }
}
