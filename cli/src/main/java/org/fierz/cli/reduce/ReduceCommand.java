package org.fierz.cli.reduce;

import static org.fierz.cli.options.OptionErrors.naming;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.BasisFile;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.ColourLeg;
import org.fierz.colour.expression.BasisKind;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourExpression.Language;
import org.fierz.colour.expression.ColourExpression.Style;
import org.fierz.colour.expression.Group;
import org.fierz.colour.expression.InvariantExpression;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Reduces colour expressions, one line out for each line in. */
@Command(
    name = "reduce",
    description = "Reduce colour expressions exactly.",
    abbreviateSynopsis = true,
    sortOptions = false,
    footer = {
      "",
      "Syntax:",
      "  tr(a,b,c)  T(a,b;i,j)  T(;i,j)  delta(a,b)  f(a,b,c)  d(a,b,c)  conj(...)",
      "  dR(a,b,c,...)  dA(a,b,c,...), the symmetrised traces; d44RA and their like",
      "  eps(i,j,k)  epsbar(i,j,k), with --nc 3",
      "  Nc  TR  CF  CA  I  integers  free symbols  + - * / ^ ( )",
      "  An index that stands twice in a term is summed.",
      "",
      "Examples:",
      "  fierz reduce \"tr(a,b,a,b)\" --factor",
      "  fierz reduce \"T(a,b,a;i,j)\" --casimirs",
      "  fierz reduce \"tr(a,b,c,e,a,b,c,e)\" --invariants",
      "  fierz reduce \"tr(a,b,a,b)\" --group so --representation symmetric",
      "  fierz reduce \"f(a,b,x)*T(x;i,j)\" --square --nc 3",
      "  fierz reduce \"SUNF[a,x,y] SUNF[b,y,z] SUNF[c,z,x]\" --structure-constants"
    })
public final class ReduceCommand implements Runnable {
  private final Terminal terminal;

  @Parameters(arity = "0..1", paramLabel = "EXPR", description = "The expression, in quotes.")
  private @Nullable String expression;

  @Option(
      names = "--file",
      paramLabel = "FILE",
      description = "Reduce each line of a file; - is standard input, and # starts a comment.")
  private @Nullable Path file;

  @Option(
      names = "--from",
      paramLabel = "NOTATION",
      description = "fierz, feyncalc, form or madgraph; by default, whichever is unmistakable.")
  private Language language = Language.ANY;

  @Option(names = "--nc", paramLabel = "N", description = "Give exact values for N colours.")
  private @Nullable Integer nc;

  @Option(
      names = "--tr",
      paramLabel = "X",
      description = "The value of TR (default: 1/2), or TR to keep it as a symbol.")
  private @Nullable String trText;

  @Option(
      names = "--invariants",
      description = "For any simple group and representation: in CF, CA, TR, NA, NR, d44RA, ...")
  private boolean invariants;

  @Option(
      names = "--group",
      paramLabel = "NAME",
      description = "su (the default), so or sp; the last two take closed expressions.")
  private @Nullable Group group;

  @Option(
      names = "--representation",
      paramLabel = "NAME",
      description = "Of T and tr: fundamental (the default), symmetric, antisymmetric or adjoint.")
  private Group.@Nullable Representation representation;

  @Option(names = "--conjugate", description = "Take the complex conjugate first.")
  private boolean conjugate;

  @Option(names = "--square", description = "Take the scalar product with itself.")
  private boolean square;

  @Option(
      names = "--dot",
      paramLabel = "OTHER",
      description = "Take the scalar product conj(EXPR)*OTHER.")
  private @Nullable String other;

  @Option(names = "--factor", description = "Factor the coefficients.")
  private boolean factor;

  @Option(names = "--casimirs", description = "Write the coefficients in CF and CA, factored.")
  private boolean casimirs;

  @Option(
      names = {"--structure-constants", "--fd"},
      description = "Write the tensors in delta, f and d where they fit.")
  private boolean structureConstants;

  @Option(
      names = "--in-basis",
      paramLabel = "FILE",
      description =
          "Give the coefficient of each element of a basis: a file with an expression a line, or multiplet, complete or flow.")
  private @Nullable Path basisFile;

  @Option(names = "--declare", description = "With --format form: start with the declarations.")
  private boolean declare;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (the default), latex, mathematica, form or json; with --in-basis also csv.")
  private Output format = Output.TEXT;

  public ReduceCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  /** An expression may start with a minus sign. */
  @Spec
  void allowLeadingMinus(CommandSpec spec) {
    spec.parser().unmatchedOptionsArePositionalParams(true);
  }

  @Override
  public void run() {
    requireConsistentOptions();
    UnaryOperator<String> result = invariants ? inInvariants() : inColours();
    if (expression != null) {
      terminal.out().println(output(expression, result));
    } else if (file != null) {
      reduceLines(file, result);
    }
  }

  private void requireConsistentOptions() {
    if (expression != null && expression.matches("--[a-z][a-z-]*(=.*)?")) {
      throw new InvalidInputException(
          "unknown option " + TextInput.quote(expression) + " (see \"fierz reduce --help\")");
    }
    if ((expression == null) == (file == null)) {
      throw new InvalidInputException(
          "give either an expression, as in fierz reduce \"tr(a,b,a,b)\", or --file FILE");
    }
    if (square && other != null) {
      throw new InvalidInputException("--square and --dot each take a scalar product; give one");
    }
    if (nc != null && casimirs) {
      throw new InvalidInputException("--nc gives numbers and --casimirs symbols; give one");
    }
    if (format == Output.CSV && basisFile == null) {
      throw new InvalidInputException("--format csv goes with --in-basis; take text or json");
    }
    if (declare && (format != Output.FORM || basisFile != null)) {
      throw new InvalidInputException("--declare goes with --format form, without --in-basis");
    }
    if (structureConstants && basisFile != null) {
      throw new InvalidInputException(
          "--structure-constants and --in-basis each choose the tensors; give one");
    }
    if (nc != null && nc < 2) {
      throw new InvalidInputException("--nc must be 2 or more, not " + nc);
    }
    if (nc != null) {
      group().requireNc(nc);
    }
    boolean needsSuN = casimirs || structureConstants || basisFile != null || trText != null;
    if (invariants && (needsSuN || nc != null || group != null || representation != null)) {
      throw new InvalidInputException(
          "--invariants holds for every group, so it takes no --nc, --tr, --group,"
              + " --representation, --casimirs, --structure-constants or basis");
    }
    if (needsSuN && !isFundamentalOfSuN()) {
      throw new InvalidInputException(
          "--tr, --casimirs, --structure-constants and bases are for the fundamental"
              + " representation of SU(Nc); --invariants gives CF and CA for any group");
    }
  }

  private Group group() {
    return group == null ? Group.SU : group;
  }

  private Group.Representation representation() {
    return representation == null ? Group.Representation.FUNDAMENTAL : representation;
  }

  private boolean isFundamentalOfSuN() {
    return group() == Group.SU && representation() == Group.Representation.FUNDAMENTAL;
  }

  private UnaryOperator<String> inInvariants() {
    Function<String, InvariantExpression> reduction =
        reduction(
            text -> InvariantExpression.parse(text, language),
            InvariantExpression::conjugate,
            InvariantExpression::scalarProduct);
    return text -> reduction.apply(text).format(format.notation(), styles());
  }

  private UnaryOperator<String> inColours() {
    Integer colours = nc;
    Function<String, ColourExpression> reduction =
        reduction(parser(), ColourExpression::conjugate, ColourExpression::scalarProduct)
            .andThen(result -> colours == null ? result : result.atNc(colours));
    if (basisFile == null) {
      return text -> reduction.apply(text).format(format.notation(), styles());
    }
    Decomposition decomposition =
        new Decomposition(bases(basisFile), format, styles(), file != null);
    return text -> decomposition.of(text.strip(), reduction.apply(text));
  }

  /** The basis for each expression. A named one follows from the expression's indices. */
  private Function<ColourExpression, ColourBasis> bases(Path name) {
    if (!name.toString().matches("multiplet|complete|flow")) {
      ColourBasis own = BasisFile.read(name, parser(), nc, terminal);
      return any -> own;
    }
    BasisKind kind = BasisKind.parse(name.toString());
    Map<Map<String, ColourLeg.Kind>, ColourBasis> made = new HashMap<>();
    Integer colours = nc;
    return like ->
        made.computeIfAbsent(
            like.indices(),
            indices ->
                colours == null
                    ? ColourBasis.of(kind, like)
                    : ColourBasis.of(kind, like).atNc(colours));
  }

  /** What the options make of the text of an expression. */
  private <T> Function<String, T> reduction(
      Function<String, T> parser, UnaryOperator<T> conjugation, BinaryOperator<T> product) {
    Function<String, T> reduction = conjugate ? parser.andThen(conjugation) : parser;
    String text = other;
    if (text != null) {
      T ket = naming("--dot", () -> parser.apply(text));
      return reduction.andThen(bra -> product.apply(bra, ket));
    }
    return square ? reduction.andThen(bra -> product.apply(bra, bra)) : reduction;
  }

  private Function<String, ColourExpression> parser() {
    if (!isFundamentalOfSuN()) {
      return text -> ColourExpression.parse(text, language, group(), representation());
    }
    String written = trText == null ? "1/2" : trText;
    BigFraction tr = written.strip().matches("(?i)tr|symbol(ic)?") ? null : tr(written);
    return text -> {
      ColourExpression result =
          tr == null
              ? ColourExpression.parseWithSymbolicTr(text, language)
              : ColourExpression.parse(text, language, tr);
      BasisFile.requireNcOfEpsilon(result, nc);
      return result;
    };
  }

  private static BigFraction tr(String written) {
    String text = written.strip();
    BigFraction value = BigFraction.ZERO;
    if (text.matches("\\d{1,30} */ *[1-9]\\d{0,29}")) {
      value = BigFraction.parse(text);
    } else if (text.matches("\\d{1,30}|\\d{0,30}\\.\\d{1,30}")) {
      BigDecimal decimal = new BigDecimal(text);
      value = BigFraction.of(decimal.unscaledValue(), BigInteger.TEN.pow(decimal.scale()));
    }
    if (value.signum() == 0) {
      throw new InvalidInputException(
          "--tr takes a positive number such as 1/2 or 1, or TR to keep the symbol, not "
              + TextInput.quote(written));
    }
    return value;
  }

  private void reduceLines(Path path, UnaryOperator<String> result) {
    try (TextInput input = TextInput.open(path);
        Progress progress = terminal.progress("reduce", -1)) {
      boolean empty = true;
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        String text = BasisFile.withoutComment(line);
        try {
          if (!text.isBlank()) {
            empty = false;
            String output = output(text, result);
            progress.above(() -> terminal.out().println(output));
          } else if (format != Output.JSON && basisFile == null) {
            progress.above(terminal.out()::println);
          }
        } catch (InvalidInputException e) {
          throw input.error(String.valueOf(e.getMessage()));
        }
        progress.advance(1);
      }
      if (empty) {
        throw new InvalidInputException(
            input.name() + " holds no expression; put one on each line");
      }
    }
  }

  /** In JSON, a result also names its input, as the first member. */
  private String output(String input, UnaryOperator<String> result) {
    String text = result.apply(input);
    if (format != Output.JSON) {
      return text;
    }
    StringBuilder json = new StringBuilder("{\"expression\":\"");
    JsonStringEncoder.getInstance().quoteAsString(input.strip(), json);
    return json.append("\",").append(text, 1, text.length()).toString();
  }

  private Style[] styles() {
    List<Style> styles = new ArrayList<>();
    styles.addAll(casimirs ? List.of(Style.CASIMIRS) : List.of());
    styles.addAll(casimirs || factor ? List.of(Style.FACTORED) : List.of());
    styles.addAll(structureConstants ? List.of(Style.STRUCTURE_CONSTANTS) : List.of());
    styles.addAll(declare ? List.of(Style.DECLARED) : List.of());
    return styles.toArray(new Style[0]);
  }
}
