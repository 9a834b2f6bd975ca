package org.fierz.colour.expression.internal.reading;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.colour.expression.internal.Limits;
import org.fierz.colour.expression.internal.Place;
import org.fierz.colour.expression.internal.Source;

/** The notations that can be read, and how to tell them apart. */
public enum Dialect {
  FIERZ,
  FEYNCALC,
  FORM,
  MADGRAPH,
  LATEX,
  /** Ours, with products of colour charges in place of the tensors. */
  OPERATOR;

  private static final Pattern JSON_RESULT = Pattern.compile("\"result\"\\s*:\\s*\"([^\"]*+)\"");
  private static final Pattern OF_FORM =
      Pattern.compile(
          "\\b(d_\\s*+\\(|cOl\\w++\\s*+\\(|cOlp[RA]|N\\d++_\\?)|(?<![\\w,;])i_(?!\\w)(?!\\s*+[,;])|=|(^|[-+*/(,])\\s*+\\[");
  private static final Pattern OF_FEYNCALC = Pattern.compile("[A-Za-z]\\s*+\\[|\\w\\$|`");
  private static final Pattern OF_MADGRAPH =
      Pattern.compile("[A-Za-z]\\(\\s*+-?\\d|\\b(Epsilon|EpsilonBar|Identity|ColorOne)\\(");
  private static final Pattern OF_LATEX =
      Pattern.compile("\\\\[a-z]|[_^]\\{|\\b(N_c|C_F|C_A|T_R|N_A|N_R)\\b");

  /** Sums such as "1 + 2 i x" need no command of LaTeX's: single letters, with blanks or an i. */
  private static final Pattern BARE_LATEX =
      Pattern.compile("(?=.*?(i|\\w [A-Za-z]))(?!.*?([A-Za-z]\\w|\\d[A-Za-z]))[-+ A-Za-z\\d]++");

  /** The notation that a text has the marks of; ours if it has none. */
  public static Dialect of(String text) {
    if ((OF_LATEX.matcher(text).find() && !text.contains("*") && !text.contains(","))
        || BARE_LATEX.matcher(text.strip()).matches()) {
      return LATEX;
    }
    if (OF_FORM.matcher(text).find()) {
      return FORM;
    }
    if (OF_FEYNCALC.matcher(text).find() || (text.contains("SUNN") && !text.contains(","))) {
      return FEYNCALC;
    }
    return OF_MADGRAPH.matcher(text.replace("conj(", "(")).find() ? MADGRAPH : FIERZ;
  }

  /** Reads a text in the notation that it has the marks of. Of our JSON it takes the result. */
  public static Source recognise(String text) {
    requireShort(text);
    Matcher result = JSON_RESULT.matcher(text);
    return text.stripLeading().startsWith("{") && result.find()
        ? FIERZ.read(result.group(1))
        : of(text).read(text);
  }

  public Source read(String text) {
    requireShort(text);
    return switch (this) {
      case FEYNCALC -> new Source(text, FeynCalcReader.read(text), Map.of());
      case LATEX -> new Source(text, LatexReader.read(text), Map.of());
      default -> Parser.read(text, this);
    };
  }

  private static void requireShort(String text) {
    if (text.length() > Limits.LENGTH) {
      throw new Place(text, Limits.LENGTH)
          .error(Limits.moreThan(Limits.LENGTH, "characters in one expression; split it"));
    }
  }
}
