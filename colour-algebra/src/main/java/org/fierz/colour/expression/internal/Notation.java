package org.fierz.colour.expression.internal;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How one language spells the parts of a result. The defaults are our own input syntax. */
public enum Notation {
  TEXT,

  /** With the heads that FeynCalc uses. */
  MATHEMATICA {
    @Override
    String index(String name) {
      return BUILT_IN.contains(name) ? "Global`" + name : name.replace('_', '$');
    }

    @Override
    String head(TensorKind kind) {
      return switch (kind) {
        case DELTA -> "SUNDelta";
        case TRACE -> "SUNT";
        case F -> "SUNF";
        case D -> "SUND";
        case DR, DA -> super.head(kind);
        case STRING -> "SUNTF";
        case EPS -> "SUNEps";
        case EPSBAR -> "SUNEpsBar";
      };
    }

    @Override
    String tensor(TensorKind kind, List<String> names) {
      String call = head(kind) + "[" + indices(names, ", ") + "]";
      return kind == TensorKind.TRACE ? "SUNTrace[" + call + "]" : call;
    }

    @Override
    String string(List<String> gluons, List<String> ends) {
      return (gluons.isEmpty() ? "SUNFDelta[" : "SUNTF[{" + indices(gluons, ", ") + "}, ")
          + (indices(ends, ", ") + "]");
    }
  },

  FORM {
    @Override
    String symbol(Symbol symbol) {
      return symbol.equals(Symbol.I) ? "i_" : super.symbol(symbol);
    }

    @Override
    String index(String name) {
      return name.contains("_") || name.equals("T") || name.equals("Tr") ? "[" + name + "]" : name;
    }

    @Override
    String head(TensorKind kind) {
      // An index is often called f or d, and FORM has one meaning for a name.
      return switch (kind) {
        case DELTA -> "d_";
        case TRACE -> "Tr";
        case F -> "cOlf";
        case D -> "cOld3";
        case DR, DA -> "cOl" + super.head(kind);
        default -> super.head(kind);
      };
    }

    @Override
    String string(List<String> gluons, List<String> ends) {
      return gluons.isEmpty()
          ? tensor(TensorKind.DELTA, ends)
          : "T(" + indices(ends, ",") + "," + indices(gluons, ",") + ")";
    }
  },

  LATEX {
    @Override
    String symbol(Symbol symbol) {
      return switch (symbol.text()) {
        case "I" -> "i";
        case "TR" -> "T_R";
        case "CA" -> "C_A";
        case "CF" -> "C_F";
        case "Nc" -> "N_c";
        case "NA" -> "N_A";
        case "NR" -> "N_R";
        case "f", "d", "t" -> "\\mathit{" + symbol.text() + "}";
        default ->
            InvariantNames.isKnown(symbol.text())
                ? InvariantNames.NAME.matcher(symbol.text()).replaceFirst("{d_{$1}^{$2}}")
                : super.symbol(symbol);
      };
    }

    @Override
    String index(String name) {
      Matcher numbered = Pattern.compile("([A-Za-z])([0-9]+)").matcher(name);
      if (numbered.matches()) {
        return numbered.group(1) + "_{" + numbered.group(2) + "}";
      }
      return name.length() == 1 ? name : "\\mathit{" + name.replace("_", "\\_") + "}";
    }

    @Override
    String tensor(TensorKind kind, List<String> names) {
      String indices = "{" + indices(names, " ") + "}";
      return switch (kind) {
        case DELTA -> "\\delta^" + indices;
        case TRACE -> "\\mathrm{Tr}(t^{" + indices(names, "} t^{") + "})";
        case DR -> "d_R^" + indices;
        case DA -> "d_A^" + indices;
        case EPS -> "\\epsilon_" + indices;
        case EPSBAR -> "\\bar{\\epsilon}_" + indices;
        default -> head(kind) + "^" + indices;
      };
    }

    @Override
    String string(List<String> gluons, List<String> ends) {
      String product = "t^{" + indices(gluons, "} t^{") + "}";
      String matrix =
          gluons.isEmpty() ? "\\delta" : gluons.size() == 1 ? product : "(" + product + ")";
      return matrix + "_{" + indices(ends, " ") + "}";
    }

    @Override
    String product(List<String> factors) {
      return String.join(" ", factors);
    }

    @Override
    String quotient(List<String> over, List<String> under) {
      return "\\frac{" + half(over) + "}{" + half(under) + "}";
    }

    /** The bar of a fraction groups a lone sum already. */
    private String half(List<String> factors) {
      String product = product(factors);
      return factors.size() == 1
          ? product.replaceAll("^\\\\left\\((.*)\\\\right\\)$", "$1")
          : product;
    }

    @Override
    String power(String base, int exponent) {
      return base + "^{" + exponent + "}";
    }

    @Override
    String bracket(String sum) {
      return "\\left(" + sum + "\\right)";
    }
  };

  /** The names that are constants or single protected letters to Mathematica. */
  private static final Set<String> BUILT_IN =
      Set.of(
          ("C D E K N O Pi Degree EulerGamma GoldenRatio GoldenAngle Catalan Khinchin Glaisher"
                  + " Infinity ComplexInfinity Indeterminate Undefined True False Null Nothing"
                  + " MachinePrecision")
              .split(" "));

  String symbol(Symbol symbol) {
    return index(symbol.text());
  }

  String index(String name) {
    return name;
  }

  String head(TensorKind kind) {
    return switch (kind) {
      case TRACE -> "tr";
      case STRING -> "T";
      case DR -> "dR";
      case DA -> "dA";
      default -> kind.name().toLowerCase(Locale.ROOT);
    };
  }

  /** Any tensor but a string. */
  String tensor(TensorKind kind, List<String> names) {
    return head(kind) + "(" + indices(names, ",") + ")";
  }

  /** The ends are the row and the column. */
  String string(List<String> gluons, List<String> ends) {
    return "T(" + indices(gluons, ",") + ";" + indices(ends, ",") + ")";
  }

  String product(List<String> factors) {
    return String.join("*", factors);
  }

  String quotient(List<String> over, List<String> under) {
    return product(over) + "/" + (under.size() == 1 ? under.get(0) : bracket(product(under)));
  }

  String power(String base, int exponent) {
    return base + "^" + exponent;
  }

  String bracket(String sum) {
    return "(" + sum + ")";
  }

  final String indices(List<String> names, String separator) {
    return String.join(separator, names.stream().map(this::index).toList());
  }
}
