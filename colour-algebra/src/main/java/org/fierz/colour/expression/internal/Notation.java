package org.fierz.colour.expression.internal;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How one language spells the parts of a result. The defaults are our own input syntax. */
public enum Notation {
  TEXT,

  /** With the heads that FeynCalc uses. */
  MATHEMATICA {
    @Override
    String index(String name) {
      return name.replace('_', '$');
    }

    @Override
    String delta(List<String> gluons) {
      return "SUNDelta[" + indices(gluons, ", ") + "]";
    }

    @Override
    String trace(List<String> gluons) {
      return "SUNTrace[SUNT[" + indices(gluons, ", ") + "]]";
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
      return symbol == Symbol.I ? "i_" : symbol.text();
    }

    @Override
    String index(String name) {
      return name.contains("_") || name.equals("T") || name.equals("Tr") ? "[" + name + "]" : name;
    }

    @Override
    String delta(List<String> gluons) {
      return "d_(" + indices(gluons, ",") + ")";
    }

    @Override
    String trace(List<String> gluons) {
      return "Tr(" + indices(gluons, ",") + ")";
    }

    @Override
    String string(List<String> gluons, List<String> ends) {
      return gluons.isEmpty()
          ? delta(ends)
          : "T(" + indices(ends, ",") + "," + indices(gluons, ",") + ")";
    }
  },

  LATEX {
    @Override
    String symbol(Symbol symbol) {
      return symbol.latex();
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
    String delta(List<String> gluons) {
      return "\\delta^{" + indices(gluons, " ") + "}";
    }

    @Override
    String trace(List<String> gluons) {
      return "\\mathrm{Tr}(t^{" + indices(gluons, "} t^{") + "})";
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

  String symbol(Symbol symbol) {
    return symbol.text();
  }

  String index(String name) {
    return name;
  }

  String delta(List<String> gluons) {
    return "delta(" + indices(gluons, ",") + ")";
  }

  String trace(List<String> gluons) {
    return "tr(" + indices(gluons, ",") + ")";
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
