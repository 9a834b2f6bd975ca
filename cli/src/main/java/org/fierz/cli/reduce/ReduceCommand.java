package org.fierz.cli.reduce;

import static org.fierz.cli.options.OptionErrors.naming;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.InvalidInputException;
import org.fierz.cli.options.BasisFile;
import org.fierz.cli.output.Progress;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourExpression.Language;
import org.fierz.colour.expression.ColourExpression.Style;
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
      "  eps(i,j,k)  epsbar(i,j,k), with --nc 3",
      "  Nc  TR  CF  CA  I  integers  free symbols  + - * / ^ ( )",
      "  An index that stands twice in a term is summed.",
      "",
      "Examples:",
      "  fierz reduce \"tr(a,b,a,b)\" --factor",
      "  fierz reduce \"T(a,b,a;i,j)\" --casimirs",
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
  private String trText = "1/2";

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
      description = "Give the coefficient of each element of a basis, an expression a line.")
  private @Nullable Path basisFile;

  @Option(names = "--declare", description = "With --format form: start with the declarations.")
  private boolean declare;

  @Option(
      names = "--format",
      paramLabel = "FORMAT",
      description =
          "text (the default), latex, mathematica, form or json; with --in-basis also csv.")
  private Output format = Output.TEXT;

  private @Nullable Decomposition decomposition;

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
    Function<String, ColourExpression> reduction = reduction();
    if (basisFile != null) {
      decomposition =
          new Decomposition(
              BasisFile.read(basisFile, parser(), nc, terminal), format, styles(), file != null);
    }
    if (expression != null) {
      terminal.out().println(output(expression, reduction.apply(expression)));
    } else if (file != null) {
      reduceLines(file, reduction);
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
  }

  /** What the options make of the text of an expression. */
  private Function<String, ColourExpression> reduction() {
    Function<String, ColourExpression> reduction = parser();
    if (conjugate) {
      reduction = reduction.andThen(ColourExpression::conjugate);
    }
    if (other != null) {
      ColourExpression ket = parseOther(other);
      reduction = reduction.andThen(bra -> bra.scalarProduct(ket));
    } else if (square) {
      reduction = reduction.andThen(bra -> bra.scalarProduct(bra));
    }
    Integer colours = nc;
    return colours == null ? reduction : reduction.andThen(result -> result.atNc(colours));
  }

  private Function<String, ColourExpression> parser() {
    BigFraction tr = trText.strip().matches("(?i)tr|symbol(ic)?") ? null : tr();
    return text -> {
      ColourExpression result =
          tr == null
              ? ColourExpression.parseWithSymbolicTr(text, language)
              : ColourExpression.parse(text, language, tr);
      BasisFile.requireNcOfEpsilon(result, nc);
      return result;
    };
  }

  private BigFraction tr() {
    String text = trText.strip();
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
              + TextInput.quote(trText));
    }
    return value;
  }

  private ColourExpression parseOther(String text) {
    Function<String, ColourExpression> parser = parser();
    return naming("--dot", () -> parser.apply(text));
  }

  private void reduceLines(Path path, Function<String, ColourExpression> reduction) {
    try (TextInput input = TextInput.open(path);
        Progress progress = terminal.progress("reduce", -1)) {
      boolean empty = true;
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        String text = BasisFile.withoutComment(line);
        try {
          if (!text.isBlank()) {
            empty = false;
            String output = output(text, reduction.apply(text));
            progress.above(() -> terminal.out().println(output));
          } else if (format != Output.JSON && decomposition == null) {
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
  private String output(String input, ColourExpression result) {
    String text =
        decomposition == null
            ? result.format(format.notation(), styles())
            : decomposition.of(input.strip(), result);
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
