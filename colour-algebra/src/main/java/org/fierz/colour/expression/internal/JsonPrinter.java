package org.fierz.colour.expression.internal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fierz.colour.Polynomial;

/**
 * Writes a normal form as one JSON object on one line. Its strings hold only names, digits and
 * operators, so none needs an escape. Exact numbers are strings such as "-1/2".
 *
 * @param text writes the members that hold expressions
 */
public record JsonPrinter(Printer text) {
  public String print(NormalForm form) {
    StringBuilder json = new StringBuilder();
    json.append("{\"result\":").append(quote(text.print(form)));
    json.append(",\"tr\":").append(quote(new Printer(Notation.TEXT).print(form.tr())));
    json.append(",\"nc\":").append(form.nc().isPresent() ? form.nc().getAsInt() : "null");
    json.append(",\"open_indices\":").append(names(form.openIndices()));
    int firstTerm = json.append(",\"terms\":[").length();
    form.terms()
        .forEachOrdered(t -> json.append(json.length() == firstTerm ? "" : ",").append(term(t)));
    return json.append("]}").toString();
  }

  private String term(NormalForm.Term term) {
    Coefficient coefficient = term.coefficient().expanded();
    Structure structure = term.structure();
    return ("{\"coefficient\":" + quote(text.print(term.coefficient())))
        + (",\"structure\":" + quote(text.print(structure)))
        + (",\"numerator\":" + array(coefficient.numerator(), JsonPrinter::monomial))
        + (",\"denominator\":" + array(coefficient.denominator(), JsonPrinter::monomial))
        + (",\"deltas\":" + array(structure.deltas(), JsonPrinter::names))
        + (",\"traces\":" + array(structure.traces(), JsonPrinter::names))
        + (",\"strings\":" + array(structure.strings(), JsonPrinter::string) + "}");
  }

  private static String monomial(Monomial monomial) {
    return ("{\"number\":" + quote(Polynomial.of(monomial.number()).toString()))
        + (",\"I\":" + monomial.power(Symbol.I))
        + (",\"TR\":" + monomial.power(Symbol.TR))
        + (",\"Nc\":" + monomial.power(Symbol.NC) + "}");
  }

  private static String string(Structure.GeneratorString string) {
    return ("{\"gluons\":" + names(string.gluons()))
        + (",\"row\":" + quote(string.row()))
        + (",\"column\":" + quote(string.column()) + "}");
  }

  private static String names(List<String> names) {
    return array(names, JsonPrinter::quote);
  }

  private static <T> String array(List<T> items, Function<T, String> spelling) {
    return items.stream().map(spelling).collect(Collectors.joining(",", "[", "]"));
  }

  private static String quote(String plain) {
    return '"' + plain + '"';
  }
}
