package org.fierz.cli.eval;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.FormatOption;
import org.fierz.cli.output.Caption;
import org.fierz.cli.output.Column;
import org.fierz.cli.output.Report;
import org.fierz.cli.output.Rows;
import org.fierz.cli.output.Terminal;
import org.fierz.events.settings.Setting;
import org.fierz.events.settings.Settings;
import org.fierz.formats.momenta.MomentaWriter;
import org.fierz.kinematics.ColourOrderedAmplitudes;
import org.fierz.kinematics.InvalidPointException;
import org.fierz.kinematics.Method;
import org.fierz.kinematics.process.Helicities;
import org.fierz.kinematics.process.Parameters;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fierz amplitudes}. */
@Command(
    description = "Print the colour-ordered amplitudes at one point and helicity.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Without --helicity, one that does not vanish is chosen.",
      "",
      "Example:",
      "  fierz amplitudes \"g g > g g g\" --helicity=+++++"
    })
public final class AmplitudesCommand implements Runnable {
  private static final int ROWS_IN_BLOCK = 512;

  @picocli.CommandLine.Parameters(
      paramLabel = "PROCESS",
      description = "As in MadGraph, in quotes.")
  private String processText = "";

  @Option(
      names = "--momenta",
      paramLabel = "FILE",
      description = "Take the point from a momenta file, and not from RAMBO.")
  private @Nullable Path momentaFile;

  @Option(
      names = "--point",
      paramLabel = "K",
      description = "Which point of the file or of RAMBO (default: 1).")
  private long pointNumber = 1;

  @Mixin
  private final Flags flags =
      new Flags().with(Flag.HELICITY, Flag.SEED, Flag.ENERGY).with(Flag.MODEL).with(Flag.METHOD);

  @Mixin private final FormatOption format = new FormatOption();

  private final Terminal terminal;

  public AmplitudesCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Settings settings = flags.settings();
    PartonProcess process = settings.process(processText);
    settings.notes(List.of(process)).forEach(terminal::note);
    Parameters parameters = settings.parameters();
    Optional<Helicities> given = settings.helicities();
    Method method = settings.method();
    if (settings.isTyped(Setting.HELICITIES) && given.isEmpty()) {
      throw new InvalidInputException("--helicity: amplitudes need a sign for each leg");
    }
    try (PointSource source = source(process, settings)) {
      settings.requireAllRead(source.circumstance());
      PointBlock points = new PointBlock(1, process.legs());
      source.take(points);
      if (points.count == 0) {
        throw new InvalidInputException(momentaFile + " has no point " + pointNumber);
      }
      source.prepare(points, process);
      double[][] momenta = new double[process.legs()][];
      Arrays.setAll(momenta, leg -> Arrays.copyOfRange(points.momenta, 4 * leg, 4 * leg + 4));
      try {
        Helicities helicities =
            given.orElseGet(() -> DefaultHelicities.at(process, momenta, parameters));
        if (given.isEmpty()) {
          terminal.note("no --helicity given; taking --helicity=" + helicities);
        }
        ColourOrderedAmplitudes amplitudes =
            ColourOrderedAmplitudes.of(process, helicities, momenta, parameters, method);
        Caption caption =
            caption(process, helicities)
                .parameters(List.of(process), parameters, amplitudes.hasMixedOrders())
                .entry("Point", "number " + pointNumber + ", " + source.describe(process));
        addMomenta(caption, momenta);

        amplitudes
            .warning()
            .ifPresent(text -> terminal.note(source.place(points, 0) + ": " + text));
        print(amplitudes, caption);
      } catch (InvalidPointException e) {
        throw new InvalidInputException(source.place(points, 0) + ": " + e.reason(), e);
      }
    }
  }

  private PointSource source(PartonProcess process, Settings settings) {
    if (pointNumber < 1) {
      throw new InvalidInputException("--point counts from 1, so it cannot be " + pointNumber);
    }
    if (momentaFile == null) {
      return new RamboSource(List.of(process), settings, pointNumber - 1, pointNumber);
    }

    return new FileSource(momentaFile, List.of(process), index -> index == pointNumber - 1);
  }

  private static Caption caption(PartonProcess process, Helicities helicities) {
    return new Caption()
        .entry("Process", process.toString())
        .entry(
            "Quantity",
            "A in M = g_s^"
                + process.strongOrder()
                + " sum of (-1/Nc)^u colour A, up to a common phase")
        .line("Diagrams", process.describeDiagrams())
        .line("Colour", "Tr(t^a t^b) = delta^ab / 2; indices carry the numbers of their legs")
        .helicities(helicities);
  }

  private static void addMomenta(Caption caption, double[][] momenta) {
    List<List<Double>> legs = new ArrayList<>();
    List<String> lines = MomentaWriter.lines(momenta).lines().toList();
    for (int leg = 0; leg < momenta.length; leg++) {
      caption.line(leg == 0 ? "E px py pz" : "", lines.get(leg));
      legs.add(Arrays.stream(momenta[leg]).boxed().toList());
    }
    caption.member("momenta", legs);
  }

  private void print(ColourOrderedAmplitudes amplitudes, Caption caption) {
    // The first structure has all gluons on one string, and so the most commas.
    int width = amplitudes.colourStructure(0).length();
    List<Column> columns =
        List.of(
            Column.ofText("colour", width),
            Column.ofIntegers("u", 1),
            Column.ofNumbers("real"),
            Column.ofNumbers("imaginary"));
    Report table = new Report(terminal, format.get(), caption, columns);
    Rows rows = table.newRows();
    for (int index = 0; index < amplitudes.size(); index++) {
      ColourOrderedAmplitudes.Term term = amplitudes.get(index);
      rows.text(amplitudes.colourStructure(index)).integer(term.u1Gluons());
      rows.number(term.real()).number(term.imaginary());
      if (index % ROWS_IN_BLOCK == 0) {
        table.write(rows);
      }
    }
    table.write(rows);
    table.finish();
  }
}
