package org.fierz.colour.expression.internal;

import java.util.List;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fierz.colour.Polynomial;

/**
 * Writes a normal form as one JSON object on one line. Its strings hold only names, digits and
 * operators, so none needs an escape. Exact numbers are strings such as "-1/2".
 *
 * @param text writes the members that hold expressions
 */
public record JsonPrinter(Printer text) {
  /** The form gives TR and Nc. */
  public String print(NormalForm form, List<String> open, Supplier<Stream<NormalForm.Term>> terms) {
    StringBuilder json = new StringBuilder();
    json.append("{\"result\":").append(quote(text.print(terms.get())));
    json.append(",\"tr\":").append(quote(new Printer(Notation.TEXT).print(form.tr())));
    json.append(",\"nc\":").append(form.nc().isPresent() ? form.nc().getAsInt() : "null");
    json.append(",\"open_indices\":").append(array(open, JsonPrinter::quote));
    int firstTerm = json.append(",\"terms\":[").length();
    terms
        .get()
        .forEachOrdered(t -> json.append(json.length() == firstTerm ? "" : ",").append(term(t)));
    return json.append("]}").toString();
  }

  private String term(NormalForm.Term term) {
    Coefficient coefficient = term.coefficient().expanded();
    TensorProduct structure = term.structure();
    StringBuilder rarer = new StringBuilder();
    for (TensorKind kind :
        List.of(
            TensorKind.F,
            TensorKind.D,
            TensorKind.DR,
            TensorKind.DA,
            TensorKind.EPS,
            TensorKind.EPSBAR)) {
      if (!structure.factors(kind).isEmpty()) {
        rarer.append(',').append(quote(Notation.TEXT.head(kind))).append(':');
        rarer.append(tensors(structure, kind));
      }
    }
    return ("{\"coefficient\":" + quote(text.print(term.coefficient())))
        + (",\"structure\":" + quote(text.print(structure)))
        + (",\"numerator\":" + array(coefficient.numerator(), JsonPrinter::monomial))
        + (",\"denominator\":" + array(coefficient.denominator(), JsonPrinter::monomial))
        + (",\"deltas\":" + tensors(structure, TensorKind.DELTA))
        + (",\"traces\":" + tensors(structure, TensorKind.TRACE))
        + (",\"strings\":" + array(structure.factors(TensorKind.STRING), JsonPrinter::string))
        + (rarer + "}");
  }

  private static String monomial(Monomial monomial) {
    StringJoiner free = new StringJoiner(",", ",\"symbols\":{", "}").setEmptyValue("");
    for (Symbol symbol : monomial.powers().keySet()) {
      if (!List.of(Symbol.I, Symbol.TR, Symbol.NC).contains(symbol)) {
        free.add(quote(symbol.text()) + ":" + monomial.power(symbol));
      }
    }
    return ("{\"number\":" + quote(Polynomial.of(monomial.number()).toString()))
        + (",\"I\":" + monomial.power(Symbol.I))
        + (",\"TR\":" + monomial.power(Symbol.TR))
        + (",\"Nc\":" + monomial.power(Symbol.NC) + free + "}");
  }

  private static String tensors(TensorProduct structure, TensorKind kind) {
    return array(structure.factors(kind), tensor -> names(tensor.legs()));
  }

  private static String string(Node.Vertex string) {
    return ("{\"gluons\":" + names(string.gluons()))
        + (",\"row\":" + quote(string.row().name()))
        + (",\"column\":" + quote(string.column().name()) + "}");
  }

  private static String names(List<Index> indices) {
    return array(indices, index -> quote(index.name()));
  }

  private static <T> String array(List<T> items, Function<T, String> spelling) {
    return items.stream().map(spelling).collect(Collectors.joining(",", "[", "]"));
  }

  private static String quote(String plain) {
    return '"' + plain + '"';
  }
}
