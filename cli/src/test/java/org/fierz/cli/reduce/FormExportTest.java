package org.fierz.cli.reduce;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.fierz.colour.expression.ColourExpression.parse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fierz.cli.events.CommandRun;
import org.fierz.colour.expression.ColourExpression;
import org.fierz.colour.expression.ColourExpression.Format;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs exports through FORM. Without it these are skipped, unless -Dfierz.form=required. */
class FormExportTest {
  /** Takes the traces and strings of a closed expression, at TR = 1/2. */
  private static final String FIERZ_IDENTITY =
      """
      id eps(p1?,p2?,p3?)*epsbar(q1?,q2?,q3?) = e_(p1,p2,p3)*e_(q1,q2,q3);
      contract;
      id cOlf(c1?,c2?,c3?) = -2*i_*(Loop(c1,c2,c3) - Loop(c2,c1,c3));
      id cOld3(c1?,c2?,c3?) = 2*(Loop(c1,c2,c3) + Loop(c2,c1,c3));
      id Tr(?u) = Loop(?u);
      repeat id T(p1?,p2?,?u)*T(p2?,p3?,?v) = T(p1,p3,?u,?v);
      id T(p1?,p1?,?u) = Loop(?u);
      repeat;
        id once Loop(?u,c1?,?v,c1?,?w) = (Loop(?u,?w)*Loop(?v) - Loop(?u,?v,?w)/Nc)/2;
        id once Loop(?u,c1?,?v)*Loop(?w,c1?,?z) = (Loop(?u,?z,?w,?v) - Loop(?u,?v)*Loop(?w,?z)/Nc)/2;
      endrepeat;
      id Loop = Nc;
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tr(a,b)",
        "T(;i,j)*delta(d,f)",
        "nf*T(a_1;i,j)*T(a_1;k,l)*tr(b_1,c,e) + I*x*CF*T(b_1,c;i,l)*T(e;k,j)",
        "f(a,b,x)*d(x,c,e) + tr(a,c,b,e)",
        "T(a,b;i,j)*T(b,a;k,l)",
        "T(a;i,l)*eps(l,j,k)"
      })
  void formFindsTheSameSquare(String text) throws Exception {
    ColourExpression value = parse(text);
    String nc = value.nc().isPresent() ? "--nc=3" : "--tr=1/2";
    for (String style : new String[] {"--from=fierz", "--structure-constants"}) {
      String export = CommandRun.of("reduce", text, nc, style, "--format=form", "--declare").out();
      String bra = value.conjugate().format(Format.FORM).replace("k1", "q3");
      String square =
          form(
              export
                  + ".sort\nCFunction Loop; Indices c1=NA,c2=NA,c3=NA,p1=Nc,p2=Nc,p3=Nc,q1=Nc,q2=Nc,q3=Nc;\n"
                  + ("Multiply " + bra + ";\n" + FIERZ_IDENTITY));
      ColourExpression found = parse(square);
      assertEquals(
          value.scalarProduct(value), value.nc().isPresent() ? found.atNc(3) : found, square);
      assertEquals(value, parse(form(export)));
    }
  }

  @Test
  void theManualsDeclarationsGiveEachIndexItsDimension() throws Exception {
    Matcher block =
        Pattern.compile("```form\n(.*?)```", Pattern.DOTALL)
            .matcher(Files.readString(Path.of("../docs/expressions.md")));
    String program = block.results().findFirst().orElseThrow().group(1);
    assertEquals(parse("tr(a,a)*T(;i,i)"), parse(form(program.replaceAll("(?s)Print;.*", ""))));
  }

  /** Returns F as FORM prints it, with its name and its line breaks. */
  private String form(String program) throws IOException, InterruptedException {
    Files.writeString(folder.resolve("a.frm"), "Off statistics;\n" + program + "Print;\n.end\n");
    Process process;
    try {
      process =
          new ProcessBuilder("form", "-q", "a.frm")
              .directory(folder.toFile())
              .redirectErrorStream(true)
              .start();
    } catch (IOException missing) {
      if ("required".equals(System.getProperty("fierz.form"))) {
        throw missing;
      }
      return abort("FORM is not installed");
    }
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), output);
    return output.strip();
  }
}
