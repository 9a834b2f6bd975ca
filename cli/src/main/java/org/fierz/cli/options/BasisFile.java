package org.fierz.cli.options;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.fierz.InvalidInputException;
import org.fierz.cli.output.Terminal;
import org.fierz.colour.expression.ColourBasis;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.formats.text.TextInput;
import org.jspecify.annotations.Nullable;

/** A user's colour basis: an expression a line, where # starts a comment. */
public final class BasisFile {
  private BasisFile() {}

  /**
   * Reads the basis, and says so if it is not independent.
   *
   * @param nc the number of colours, or null for general Nc
   */
  public static ColourBasis read(
      Path file,
      Function<String, ColourExpression> parser,
      @Nullable Integer nc,
      Terminal terminal) {
    List<ColourExpression> elements = new ArrayList<>();
    List<String> names = new ArrayList<>();
    List<Long> lines = new ArrayList<>();
    try (TextInput input = TextInput.open(file)) {
      ColourExpression first = null;
      for (String line = input.readLine(); line != null; line = input.readLine()) {
        String text = withoutComment(line);
        if (text.isBlank()) {
          continue;
        }
        try {
          ColourExpression element = parser.apply(text);
          requireNcOfEpsilon(element, nc);
          first = first == null || first.isZero() ? element : first;
          requireLike(first, element, elements.size());
          elements.add(element);
        } catch (InvalidInputException e) {
          throw input.error(String.valueOf(e.getMessage()));
        }
        names.add(text.strip());
        lines.add(input.lineNumber());
      }
      if (first == null || first.isZero()) {
        throw new InvalidInputException(
            input.name()
                + " holds no expression other than zero; put a basis element on each line");
      }
      ColourBasis basis = ColourBasis.of(elements, names);
      if (nc != null && basis.size() > ColourBasis.MAX_SIZE_AT_NC) {
        terminal.note(
            "with over "
                + ColourBasis.MAX_SIZE_AT_NC
                + " elements, independence is tested for general Nc alone");
      } else if (nc != null) {
        basis = basis.atNc(nc);
      }
      noteDependence(basis, lines, input.name(), terminal);
      return basis;
    }
  }

  /** A line of a file of expressions, up to its #. */
  public static String withoutComment(String line) {
    return line.contains("#") ? line.substring(0, line.indexOf('#')) : line;
  }

  /** An expression with eps is at Nc = 3, which the user must have asked for. */
  public static void requireNcOfEpsilon(ColourExpression expression, @Nullable Integer nc) {
    OptionalInt own = expression.nc();
    if (own.isPresent() && (nc == null || nc != own.getAsInt())) {
      throw new InvalidInputException("eps and epsbar exist in SU(3) alone; give --nc 3");
    }
  }

  private static void requireLike(ColourExpression first, ColourExpression element, int before) {
    if (before == ColourBasis.MAX_OWN_SIZE) {
      throw new InvalidInputException("a basis may have " + before + " elements");
    }
    try {
      ColourBasis.of(List.of(first, element), List.of("", ""));
    } catch (InvalidInputException e) {
      if (!first.isZero()) {
        throw new InvalidInputException(
            "this element differs from the first in its open indices, or in which are rows and"
                + " columns; all need the same",
            e);
      }
    }
  }

  private static void noteDependence(
      ColourBasis basis, List<Long> lines, String name, Terminal terminal) {
    List<Integer> dependent = basis.dependentElements();
    if (!dependent.isEmpty()) {
      terminal.note(
          ("the basis in " + name + " is not independent")
              + (basis.nc().isPresent() ? " at Nc = " + basis.nc().getAsInt() : "")
              + (": its " + basis.size() + " elements span " + (basis.size() - dependent.size()))
              + (" dimensions, and line " + lines.get(dependent.get(0)))
              + " is a combination of those before it. Such elements get the coefficient 0");
    }
  }
}
