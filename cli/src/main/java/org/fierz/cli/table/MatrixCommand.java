package org.fierz.cli.table;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.BasisFile;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.LegPair;
import org.fierz.cli.options.OptionErrors;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.table.MatrixListing.Content;
import org.fierz.cli.table.MatrixListing.Part;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.Definition;
import org.fierz.colour.expression.BasisKind;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourOperator;
import org.fierz.colour.expression.OrthonormalBasis;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.ColourSpace;
import org.fierz.kinematics.process.PartonProcess;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a colour matrix, or that of an operator or an emission, beside its basis. */
@Command(
    name = "matrix",
    description = {
      "Print the colour matrix of a basis, or an operator or the emission of a gluon in it.",
      "Colour indices carry the numbers of their legs, and all legs are taken as outgoing."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  fierz matrix \"g g > t t~\"",
      "  fierz matrix \"g g > g g g\" --basis adjoint --correlator 1,3 --nc 3",
      "  fierz matrix \"g g > g g\" --basis multiplet --exchange 1,3 --nc 3",
      "  fierz matrix \"u u~ > g g\" --operator \"x*T1.T3 + y*T1.T4\" --eigenvalues",
      "  fierz matrix \"u u~ > t t~\" --basis-file basis.txt --exchange all",
      "  fierz matrix \"g g > 6g\" --count --nc 3"
    })
public final class MatrixCommand implements Runnable {
  /** An operator that is asked for, with its pair of legs if it is one of several. */
  private record Asked(List<Object> label, ColourOperator operator) {}

  private final Terminal terminal;

  /** What the matrix is, for the formats that programs read. */
  private final Map<String, Object> facts = new LinkedHashMap<>();

  private String subject = "Colour matrix";
  private @Nullable PartonProcess process;

  @Parameters(
      paramLabel = "PROCESS",
      arity = "0..1",
      description = "As in MadGraph, such as \"g g > t t~ g\".")
  private @Nullable String processText;

  @Option(
      names = "--basis",
      paramLabel = "NAME",
      description =
          "fundamental (the default); adjoint, the chains of f; complete, every product of traces"
              + " and strings; flow; or multiplet, which is orthogonal.")
  private @Nullable String basisName;

  @Option(
      names = "--basis-file",
      paramLabel = "FILE",
      description = "A basis of your own, a colour expression a line.")
  private @Nullable Path basisFile;

  @Option(
      names = "--correlator",
      paramLabel = "I,J",
      description = "The scalar products with T_I.T_J between; legs count from 1. Or all.")
  private @Nullable String correlator;

  @Option(
      names = "--exchange",
      paramLabel = "I,J",
      description = "The action of T_I.T_J: column k is its result on element k. Or all.")
  private @Nullable String exchange;

  @Option(
      names = "--operator",
      paramLabel = "O",
      description = "The scalar products with a sum of products of Ti.Tj, f(i,j,k) and d(i,j,k).")
  private @Nullable String operator;

  @Option(names = "--action", description = "With --operator: its action, as for --exchange.")
  private boolean action;

  @Option(names = "--eigenvalues", description = "Those of the action, or of the colour matrix.")
  private boolean eigenvalues;

  @Option(
      names = "--emit",
      paramLabel = "I",
      description = "The emission of a gluon from leg I, into the basis with one more gluon.")
  private @Nullable String emit;

  @Option(
      names = "--into",
      paramLabel = "FILE",
      description = "With --emit: your own basis with one more gluon.")
  private @Nullable Path intoFile;

  @Option(names = "--vectors", description = "Each element's coefficients in the complete basis.")
  private boolean vectors;

  @Option(names = "--count", description = "Only the number of colour singlets.")
  private boolean count;

  @Option(
      names = "--orthonormal",
      description = "With --nc: an orthonormal basis without null vectors, or the matrix in it.")
  private boolean orthonormal;

  @Option(names = "--sparse", description = "List the entries that are not zero.")
  private boolean sparse;

  @Mixin private ExportOptions export = new ExportOptions();
  @Mixin private final Flags flags = new Flags().with(Flag.ORDER, Flag.DEFINITION);

  public MatrixCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    export.check();
    requireConsistentOptions();
    if (count) {
      Integer nc = export.nc();
      BigInteger singlets =
          ColourSpace.singlets(
              Objects.requireNonNull(processText),
              export.parameters(),
              nc == null ? OptionalInt.empty() : OptionalInt.of(nc));
      export.write(terminal, 1, out -> out.line(singlets));
      return;
    }
    ColourSpace space = space();
    EntryText text = new EntryText(export.nc(), export.format());
    if (eigenvalues) {
      Map<List<Object>, List<SpectrumListing.Row>> spectra = spectra(space);
      String title = "Eigenvalues of: " + title();
      SpectrumListing listing = new SpectrumListing(title, facts, spectra, text);
      export.write(terminal, 1, out -> listing.print(out, export.format()));
      return;
    }
    Content content = orthonormal ? numeric(space) : exact(space, text);
    boolean isLarge = content.basis().size() > ColourSpace.MAX_DENSE;
    if (isLarge && !sparse) {
      terminal.note(
          "with over " + ColourSpace.MAX_DENSE + " rows, the matrix is written as with --sparse");
    }
    MatrixListing listing = new MatrixListing(content, text, sparse || isLarge);
    export.write(terminal, listing.steps(), out -> listing.print(out, export.format()));
  }

  private void requireConsistentOptions() {
    require(
        processText != null || basisFile != null,
        "matrix needs a process, as in fierz matrix \"g g > t t~\", or --basis-file FILE");
    require(
        basisName == null || basisFile == null,
        "--basis and --basis-file each name a basis; give one");
    long named = Stream.of(correlator, exchange, operator, emit).filter(Objects::nonNull).count();
    require(
        named + (vectors ? 1 : 0) <= 1,
        "--correlator, --exchange, --operator, --emit and --vectors each name a matrix; give one");
    require(
        !count
            || (named == 0
                && !(vectors || eigenvalues || orthonormal || sparse)
                && order().isFull()
                && basisFile == null
                && (basisName == null
                    || !List.of(BasisKind.FUNDAMENTAL, BasisKind.ADJOINT).contains(kind()))),
        "--count is for the whole colour space of a process, and takes --nc; leave out the rest");
    require(intoFile == null || emit != null, "--into goes with --emit; leave it out");
    require(!action || operator != null, "--action goes with --operator; leave it out");
    require(
        !eigenvalues || (emit == null && !vectors && !sparse && (named > 0 || !orthonormal)),
        "--eigenvalues goes with --exchange, --operator or the colour matrix, without --sparse");
    require(
        !orthonormal || export.nc() != null,
        "--orthonormal needs a number of colours, such as --nc 3");
    require(
        !orthonormal || correlator == null,
        "in an orthonormal basis the correlator is the exchange matrix; give --exchange");
    require(
        !orthonormal || !vectors, "--orthonormal alone prints its vectors; leave out --vectors");
    require(
        order().isFull()
            || !(orthonormal || vectors || (named > 0 && (correlator == null || eigenvalues))),
        "orders in 1/Nc are defined for the colour matrix and for --correlator;"
            + " leave out --order with any other matrix");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InvalidInputException(message);
    }
  }

  private ColourSpace space() {
    if (processText != null) {
      process = export.process(processText);
      facts.put("process", process);
    }
    facts.put("basis_name", basisFile == null ? kind() : basisFile);
    ColourSpace space =
        basisFile != null
            ? ColourSpace.of(process, read(basisFile))
            : ColourSpace.of(Objects.requireNonNull(process), kind());
    Integer nc = export.nc();
    return nc == null ? space : space.atNc(nc);
  }

  /** An operator's action needs the whole space, and at one Nc that has no null states. */
  private BasisKind kind() {
    if (basisName != null) {
      return BasisKind.parse(basisName);
    }
    if (action
        || (eigenvalues && Stream.of(correlator, exchange, operator).anyMatch(Objects::nonNull))) {
      return eigenvalues && export.nc() != null && !orthonormal
          ? BasisKind.MULTIPLET
          : BasisKind.COMPLETE;
    }
    return BasisKind.FUNDAMENTAL;
  }

  private Content exact(ColourSpace space, EntryText text) {
    List<ColourSpace.Matrix> matrices = new ArrayList<>();
    List<Asked> operators = operators(space);
    if (emit != null) {
      matrices.add(space.emission(emitter(space, emit), into(space)));
    } else if (vectors) {
      describe("Vectors", "vectors", BasisKind.COMPLETE);
      matrices.add(space.vectors());
    } else if (operators.isEmpty()) {
      matrices.add(space.colourMatrix(definition(), order()));
    }
    for (Asked asked : operators) {
      List<String> legs = asked.operator.legs();
      matrices.add(
          correlator != null
              ? space.correlator(legs.get(0), legs.get(legs.size() - 1), definition(), order())
              : exchange != null || action
                  ? space.action(asked.operator)
                  : space.operator(asked.operator));
    }
    List<Part> parts = new ArrayList<>();
    for (ColourSpace.Matrix matrix : matrices) {
      List<Object> label = operators.isEmpty() ? List.of() : operators.get(parts.size()).label;
      parts.add(new Part(label, Cells.of(matrix.entries(), text)));
    }
    return new Content(
        title(), facts, matrices.get(0).rows(), matrices.get(0).columns(), parts, false);
  }

  private Content numeric(ColourSpace space) {
    List<Asked> operators = operators(space);
    String index = emit == null ? null : emitter(space, emit);
    OrthonormalBasis target = index == null ? null : orthonormal(into(space));
    OrthonormalBasis source = orthonormal(space.basis());
    List<String> rows = names("v", source);
    List<String> columns = rows;
    List<Part> parts = new ArrayList<>();
    if (index != null && target != null) {
      rows = names("w", target);
      parts.add(new Part(List.of(), numbers(source.emission(index, target))));
    } else if (operators.isEmpty()) {
      describe("Orthonormal vectors", "orthonormal", "vectors");
      columns = ColourSpace.names(space.basis());
      parts.add(new Part(List.of(), numbers(source.vectors())));
    }
    for (Asked asked : operators) {
      parts.add(new Part(asked.label, numbers(source.operator(space.indexed(asked.operator)))));
    }
    return new Content(title(), facts, rows, columns, parts, true);
  }

  private Map<List<Object>, List<SpectrumListing.Row>> spectra(ColourSpace space) {
    List<Asked> operators = operators(space);
    ExportFormat format = export.format();
    if (operators.isEmpty()) {
      return Map.of(
          List.of(),
          SpectrumListing.rows(
              space.colourMatrix(definition(), order()).entries().eigenvalues(), format));
    }
    OrthonormalBasis states = orthonormal ? orthonormal(space.basis()) : null;
    Map<List<Object>, List<SpectrumListing.Row>> spectra = new LinkedHashMap<>();
    for (Asked asked : operators) {
      spectra.put(
          asked.label,
          states == null
              ? SpectrumListing.rows(space.eigenvalues(asked.operator), format)
              : SpectrumListing.rows(states.eigenvalues(space.indexed(asked.operator))));
    }
    return spectra;
  }

  /** What --operator, --exchange or --correlator asks for; none without them. */
  private List<Asked> operators(ColourSpace space) {
    String written = operator;
    if (written != null) {
      ColourOperator parsed =
          OptionErrors.naming("--operator", () -> ColourOperator.parse(written));
      OptionErrors.naming("--operator", () -> space.indexed(parsed));
      String shown = parsed.toString().replaceAll("\\s+", " ");
      describe(
          (action ? "Action of " : "Operator ") + shown, action ? "action" : "operator", shown);
      return List.of(new Asked(List.of(), parsed));
    }
    String value = exchange != null ? exchange : correlator;
    if (value == null) {
      return List.of();
    }
    String name = exchange != null ? "exchange" : "correlator";
    String title = exchange != null ? "Gluon exchange" : "Correlator";
    if (LegPair.isAll(value)) {
      describe(title + " T_i.T_j", name, "all");
      require(!space.pairs().isEmpty(), "--" + name + ": the basis has no two legs");
      return space.pairs().stream().map(pair -> exchange(space, pair.get(0), pair.get(1))).toList();
    }
    String[] words = value.split(",", -1);
    require(
        words.length == 2,
        "--"
            + name
            + " takes the numbers of two legs, such as 1,3, or all, not "
            + TextInput.quote(value));
    Asked pair = OptionErrors.naming("--" + name, () -> exchange(space, words[0], words[1]));
    describe(title + " T_" + pair.label.get(0) + ".T_" + pair.label.get(1), name, pair.label);
    return List.of(new Asked(List.of(), pair.operator));
  }

  private static Asked exchange(ColourSpace space, String i, String j) {
    List<Object> label = List.of(space.label(i), space.label(j));
    return new Asked(
        label, ColourOperator.exchange(label.get(0).toString(), label.get(1).toString()));
  }

  private String emitter(ColourSpace space, String leg) {
    String index = OptionErrors.naming("--emit", () -> space.index(leg));
    describe("Emission from leg " + space.label(index), "emit", space.label(index));
    return index;
  }

  private ColourBasis into(ColourSpace space) {
    return intoFile != null ? read(intoFile) : space.basisWithGluon();
  }

  /** Orders are those of general Nc, so a basis that is to be cut stays there. */
  private ColourBasis read(Path file) {
    return BasisFile.read(
        file, ColourExpression::parse, order().isFull() ? export.nc() : null, terminal);
  }

  private OrthonormalBasis orthonormal(ColourBasis basis) {
    return basis.orthonormal(Objects.requireNonNull(export.nc()));
  }

  private Cells numbers(double[][] matrix) {
    return Cells.of(matrix, export.format() == ExportFormat.TEXT ? 6 : 15);
  }

  private static List<String> names(String letter, OrthonormalBasis basis) {
    return IntStream.range(0, basis.size()).mapToObj(k -> letter + k).toList();
  }

  private ColourOrder order() {
    return flags.settings().highestOrder();
  }

  private Definition definition() {
    return flags.settings().definition();
  }

  private void describe(String title, String fact, Object value) {
    subject = title;
    facts.put(fact, value);
  }

  /** Also completes the facts. */
  private String title() {
    String title =
        subject
            + (process == null ? "" : " of " + process)
            + (basisFile == null
                ? " in the " + kind() + " basis"
                : " in the basis of " + basisFile);
    if (orthonormal && facts.putIfAbsent("orthonormal", "matrix") == null) {
      title += " made orthonormal";
    }
    if (!order().isFull()) {
      facts.put("definition", definition());
      facts.put("order", order());
      title += ", order " + order() + ", definition " + definition();
    }
    return title;
  }
}
