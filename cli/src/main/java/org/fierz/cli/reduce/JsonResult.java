package org.fierz.cli.reduce;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.PrintStream;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.fierz.colour.Polynomial;
import org.fierz.colour.expression.internal.Coefficient;
import org.fierz.colour.expression.internal.Monomial;
import org.fierz.colour.expression.internal.NormalForm;
import org.fierz.colour.expression.internal.Printer;
import org.fierz.colour.expression.internal.Structure;
import org.fierz.colour.expression.internal.Symbol;
import org.jspecify.annotations.Nullable;

/** Writes a result as one JSON object on one line. Exact numbers are strings such as "-1/2". */
record JsonResult(Printer printer, Optional<BigFraction> tr, @Nullable Integer nc) {
  private static final JsonFactory FACTORY = new JsonFactory();

  void write(String expression, NormalForm result, PrintStream out) {
    // Printing can be refused, so it comes before the first byte.
    String text = printer.print(result);
    try (JsonGenerator json = FACTORY.createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
      json.writeStartObject();
      json.writeStringField("expression", expression);
      json.writeStringField("result", text);
      json.writeStringField("tr", tr.map(JsonResult::exact).orElse("TR"));
      json.writeObjectField("nc", nc);
      json.writeFieldName("open_indices");
      writeNames(json, result.openIndices());
      json.writeArrayFieldStart("terms");
      for (Iterator<NormalForm.Term> terms = result.terms().iterator(); terms.hasNext(); ) {
        writeTerm(json, terms.next());
      }
      json.writeEndArray();
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void writeTerm(JsonGenerator json, NormalForm.Term term) throws IOException {
    Coefficient coefficient = term.coefficient().expanded();
    json.writeStartObject();
    json.writeStringField("coefficient", printer.print(term.coefficient()));
    json.writeStringField("structure", printer.print(term.structure()));
    writeSum(json, "numerator", coefficient.numerator());
    writeSum(json, "denominator", coefficient.denominator());
    writeCycles(json, "deltas", term.structure().deltas());
    writeCycles(json, "traces", term.structure().traces());
    json.writeArrayFieldStart("strings");
    for (Structure.GeneratorString string : term.structure().strings()) {
      json.writeStartObject();
      json.writeFieldName("gluons");
      writeNames(json, string.gluons());
      json.writeStringField("row", string.row());
      json.writeStringField("column", string.column());
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }

  private static void writeSum(JsonGenerator json, String name, List<Monomial> sum)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (Monomial monomial : sum) {
      json.writeStartObject();
      json.writeStringField("number", exact(monomial.number()));
      for (Symbol symbol : List.of(Symbol.I, Symbol.TR, Symbol.NC)) {
        json.writeNumberField(symbol.text(), monomial.power(symbol));
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeCycles(JsonGenerator json, String name, List<List<String>> cycles)
      throws IOException {
    json.writeArrayFieldStart(name);
    for (List<String> cycle : cycles) {
      writeNames(json, cycle);
    }
    json.writeEndArray();
  }

  private static void writeNames(JsonGenerator json, List<String> names) throws IOException {
    json.writeArray(names.toArray(String[]::new), 0, names.size());
  }

  private static String exact(BigFraction number) {
    return Polynomial.of(number).toString();
  }
}
