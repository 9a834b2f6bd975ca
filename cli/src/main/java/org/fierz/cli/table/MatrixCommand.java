package org.fierz.cli.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.BasisFile;
import org.fierz.cli.options.Flag;
import org.fierz.cli.options.Flags;
import org.fierz.cli.options.LegPair;
import org.fierz.cli.output.Terminal;
import org.fierz.cli.table.MatrixListing.Content;
import org.fierz.cli.table.MatrixListing.Part;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.ColourMatrix;
import org.fierz.colour.ColourOrder;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.OrthonormalBasis;
import org.fierz.formats.text.TextInput;
import org.fierz.kinematics.process.ColourLegs;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints a colour matrix, a correlator, or gluon exchange or emission, beside its basis. */
@Command(
    name = "matrix",
    description = {
      "Print the colour matrix of a basis, or the exchange or emission of a gluon in it.",
      "Colour indices carry the numbers of their legs, and all legs are taken as outgoing."
    },
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Examples:",
      "  fierz matrix \"g g > t t~\"",
      "  fierz matrix \"g g > g g g\" --basis adjoint --correlator 1,3 --nc 3",
      "  fierz matrix \"g g > g g\" --basis complete --exchange 1,2 --orthonormal --nc 3",
      "  fierz matrix \"u u~ > t t~\" --basis-file basis.txt --exchange all"
    })
public final class MatrixCommand implements Runnable {
  /** The most rows of a matrix that is written whole, or whose every entry takes work. */
  private static final int MAX_DENSE = 5040;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PROCESS",
      arity = "0..1",
      description = "As in MadGraph, such as \"g g > t t~ g\".")
  private @Nullable String processText;

  @Option(
      names = "--basis",
      paramLabel = "NAME",
      description =
          "fundamental (the default); for gluons alone adjoint, the chains of f of Del Duca,"
              + " Dixon and Maltoni; or complete, every product of traces and strings.")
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
      names = "--emit",
      paramLabel = "I",
      description = "The emission of a gluon from leg I, into the basis with one more gluon.")
  private @Nullable String emit;

  @Option(
      names = "--into",
      paramLabel = "FILE",
      description = "With --emit: your own basis with one more gluon.")
  private @Nullable Path intoFile;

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
    ColourLegs legs = processText == null ? null : new ColourLegs(export.process(processText));
    EntryText text = new EntryText(export.nc(), export.format());
    Heading heading = new Heading(legs);
    boolean isTree = basisFile == null && chosen() != ChosenBasis.COMPLETE;
    Content content =
        legs != null && isTree && exchange == null && emit == null && !orthonormal
            ? treeLevel(legs, heading, text)
            : general(legs, heading, text);
    boolean isLarge = content.basis().size() > MAX_DENSE;
    if (isLarge && !sparse) {
      terminal.note("with over " + MAX_DENSE + " rows, the matrix is written as with --sparse");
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
    require(
        Stream.of(correlator, exchange, emit).filter(Objects::nonNull).count() <= 1,
        "--correlator, --exchange and --emit each name a matrix; give one");
    require(intoFile == null || emit != null, "--into goes with --emit; leave it out");
    require(
        !orthonormal || export.nc() != null,
        "--orthonormal needs a number of colours, such as --nc 3");
    require(
        !orthonormal || correlator == null,
        "in an orthonormal basis the correlator is the exchange matrix; give --exchange");
    boolean isPlain = correlator == null && exchange == null && emit == null && !orthonormal;
    require(
        order().isFull() || (isPlain && basisFile == null && chosen() == ChosenBasis.FUNDAMENTAL),
        "orders in 1/Nc are defined for the colour matrix of the fundamental basis;"
            + " leave out --order with any other matrix or basis");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InvalidInputException(message);
    }
  }

  private Content treeLevel(ColourLegs legs, Heading heading, EntryText text) {
    ColourMatrix matrix =
        order().isFull()
            ? chosen().treeMatrix(legs.process().colourContent())
            : ColourMatrix.truncated(
                legs.process().colourContent(), flags.settings().definition(), order());
    Map<String, ColourLeg> byIndex = new HashMap<>();
    Map<String, ColourLeg.Kind> kinds = new HashMap<>();
    for (ColourLeg leg : legs.all().values()) {
      byIndex.put(legs.indexName(leg), leg);
      kinds.put(legs.indexName(leg), leg.kind());
    }
    List<Part> parts =
        correlator == null
            ? only(Cells.of(matrix, text))
            : heading.pairs(
                "correlator",
                correlator,
                new BasisLegs(kinds, legs),
                (i, j) ->
                    Cells.of(
                        matrix.correlator(
                            Objects.requireNonNull(byIndex.get(i)),
                            Objects.requireNonNull(byIndex.get(j))),
                        text));
    List<String> names = matrix.basis(legs::indexName);
    return heading.content(names, names, parts);
  }

  private Content general(@Nullable ColourLegs legs, Heading heading, EntryText text) {
    ColourBasis basis =
        basisFile != null ? read(basisFile) : chosen().of(Objects.requireNonNull(legs));
    BasisLegs indices = new BasisLegs(basis.indices(), legs);
    if (emit != null) {
      String index = indices.index("--emit", emit);
      heading.name("Emission from leg " + indices.label(index), "emit", indices.label(index));
      ColourBasis into =
          intoFile != null
              ? read(intoFile)
              : legs == null || basisFile != null
                  ? basis.completeWithGluon(indices.newGluon())
                  : chosen().withGluon(legs, indices.newGluon());
      if (!orthonormal) {
        return heading.content(
            names(into), names(basis), only(Cells.of(basis.emission(index, into), text)));
      }
      OrthonormalBasis target = orthonormal(into);
      OrthonormalBasis source = orthonormal(basis);
      return heading.content(
          names("w", target), names("v", source), only(numbers(source.emission(index, target))));
    }
    if (orthonormal) {
      OrthonormalBasis vectors = orthonormal(basis);
      List<String> names = names("v", vectors);
      if (exchange == null) {
        heading.name("Orthonormal vectors", "orthonormal", "vectors");
        return heading.content(names, names(basis), only(numbers(vectors.vectors())));
      }
      return heading.content(
          names,
          names,
          heading.pairs("exchange", exchange, indices, (i, j) -> numbers(vectors.exchange(i, j))));
    }
    require(
        exchange != null || basis.size() <= MAX_DENSE,
        ("the basis has " + basis.size() + " elements, and the limit for scalar products is ")
            + (MAX_DENSE + "; --exchange and --emit go further"));
    List<Part> parts =
        exchange != null
            ? heading.pairs(
                "exchange", exchange, indices, (i, j) -> Cells.of(basis.exchange(i, j), text))
            : correlator != null
                ? heading.pairs(
                    "correlator",
                    correlator,
                    indices,
                    (i, j) -> Cells.of(basis.correlator(i, j), text))
                : only(Cells.of(basis.colourMatrix(), text));
    List<String> names = names(basis);
    return heading.content(names, names, parts);
  }

  private ColourBasis read(Path file) {
    return BasisFile.read(file, ColourExpression::parse, export.nc(), terminal);
  }

  private OrthonormalBasis orthonormal(ColourBasis basis) {
    return basis.orthonormal(Objects.requireNonNull(export.nc()));
  }

  private Cells numbers(double[][] matrix) {
    return Cells.of(matrix, export.format() == ExportFormat.TEXT ? 6 : 15);
  }

  private static List<Part> only(Cells cells) {
    return List.of(new Part(List.of(), cells));
  }

  private static List<String> names(ColourBasis basis) {
    return IntStream.range(0, basis.size()).mapToObj(basis::name).toList();
  }

  private static List<String> names(String letter, OrthonormalBasis basis) {
    return IntStream.range(0, basis.size()).mapToObj(k -> letter + k).toList();
  }

  private ColourOrder order() {
    return flags.settings().highestOrder();
  }

  private ChosenBasis chosen() {
    return basisName == null ? ChosenBasis.FUNDAMENTAL : ChosenBasis.parse(basisName);
  }

  /** Says what the matrix is, as a title and as facts. */
  private final class Heading {
    private final Map<String, Object> facts = new LinkedHashMap<>();
    private final String subject;
    private String name = "Colour matrix";

    Heading(@Nullable ColourLegs legs) {
      if (legs != null) {
        facts.put("process", legs.process());
      }
      facts.put("basis_name", basisFile == null ? chosen() : basisFile);
      subject = legs == null ? "" : " of " + legs.process();
    }

    void name(String title, String fact, Object value) {
      name = title;
      facts.put(fact, value);
    }

    /** The matrices that {@code --kind} asks for. */
    List<Part> pairs(
        String kind, String value, BasisLegs legs, BiFunction<String, String, Cells> matrix) {
      String option = "--" + kind;
      String title = kind.equals("exchange") ? "Gluon exchange" : "Correlator";
      if (LegPair.isAll(value)) {
        name(title + " T_i.T_j", kind, "all");
        List<Part> parts = new ArrayList<>();
        for (List<String> pair : legs.pairs()) {
          Cells cells = matrix.apply(pair.get(0), pair.get(1));
          parts.add(new Part(pair.stream().map(legs::label).toList(), cells));
        }
        require(!parts.isEmpty(), option + ": the basis has no two legs");
        return parts;
      }
      String[] words = value.split(",", -1);
      require(
          words.length == 2,
          option
              + " takes the numbers of two legs, such as 1,3, or all, not "
              + TextInput.quote(value));
      String i = legs.index(option, words[0]);
      String j = legs.index(option, words[1]);
      name(
          title + " T_" + legs.label(i) + ".T_" + legs.label(j),
          kind,
          List.of(legs.label(i), legs.label(j)));
      return only(matrix.apply(i, j));
    }

    Content content(List<String> rows, List<String> columns, List<Part> parts) {
      String basis = basisFile == null ? "the " + chosen() + " basis" : "the basis of " + basisFile;
      String title = name + subject + " in " + basis;
      if (orthonormal && facts.putIfAbsent("orthonormal", "matrix") == null) {
        title += " made orthonormal";
      }
      if (!order().isFull()) {
        facts.put("definition", flags.settings().definition());
        facts.put("order", order());
        title += ", order " + order() + ", definition " + flags.settings().definition();
      }
      return new Content(title, facts, rows, columns, parts, orthonormal);
    }
  }
}
