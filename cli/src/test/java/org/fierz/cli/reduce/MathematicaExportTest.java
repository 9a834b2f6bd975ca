package org.fierz.cli.reduce;

import static org.fierz.colour.expression.ColourExpression.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.Collectors;
import org.fierz.cli.events.CommandRun;
import org.fierz.colour.expression.ColourExpression;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.matheclipse.core.eval.ExprEvaluator;

/** Has Symja evaluate the exports. */
class MathematicaExportTest {
  private static final String SU2 =
      """
      pauli = {{{0, 1}, {1, 0}}, {{0, -I}, {I, 0}}, {{1, 0}, {0, -1}}};
      SUNT[g__Integer] := Dot @@ (pauli[[{g}]]/2);
      SUNTrace[m_List] := Tr[m];
      SUNTF[{g__Integer}, r_Integer, s_Integer] := SUNT[g][[r, s]];
      SUNDelta[r_Integer, s_Integer] := KroneckerDelta[r, s];
      SUNFDelta[r_Integer, s_Integer] := KroneckerDelta[r, s];
      """;

  private static String symja(String program) {
    return new ExprEvaluator().eval(program).toString();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "T(a_1,b;i,j)/(Nc + 1) + I*CF*delta(a_1,b)*T(;i,j)",
        "f(a,b,x)*T(x;i,j) - 3*T(a,b;i,j)",
        "tr(a,b,c) + 2*I*tr(a,c,b)"
      })
  void pauliMatricesGiveTheSameSquare(String text) {
    ColourExpression value = parse(text);
    String export = CommandRun.of("reduce", text, "--factor", "--format=mathematica").out();
    String ranges =
        value.openIndices().stream()
            .map(name -> "{" + name.replace('_', '$') + (name.matches("[ij]") ? ", 2}" : ", 3}"))
            .collect(Collectors.joining(", "));
    String table = "Table[" + export.strip() + " /. Nc -> 2, " + ranges + "]";
    assertEquals(
        value.scalarProduct(value).atNc(2).toString(),
        symja(SU2 + "components = Flatten[" + table + "]; components.Conjugate[components]"));
  }

  @Test
  void aUsersEAndPiStaySymbols() {
    String text = "E*tr(a,a) + Pi^2";
    String export = CommandRun.of("reduce", text, "--nc=3", "--format=mathematica").out().strip();
    assertEquals("False", symja("NumericQ[" + export + "]"));
    assertEquals(parse(text).atNc(3), parse(export));
  }

  @Test
  void anExchangeMatrixHasItsEigenvalues() {
    String export =
        CommandRun.of(
                "matrix",
                "u u~ > t t~",
                "--basis=complete",
                "--exchange=1,2",
                "--format=mathematica")
            .out();
    assertEquals(
        "{-4/3,1/6}", symja("Sort[Eigenvalues[(" + export.strip() + ")[\"matrix\"] /. Nc -> 3]]"));
  }
}
