package org.fierz.formats.lhe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.fierz.InvalidInputException;
import org.fierz.formats.text.TextInput;
import org.fierz.io.InputFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LheTest {
  private static final String ROOT = "<LesHouchesEvents version=\"3.0\">\n";
  private static final String INIT = "<init>\n2212 2212 7e3 7e3 0 0 0 0 3 1\n1 1 1 1\n</init>\n";
  private static final String BODY =
      """
      2 1 -.25D+01 91. -1 .125
      21 -1 0 0 501 502 0. 0. .5E+02 50. 0. 0. 9.
      -6 1 1 2 0 501 -.144E+00 0.1-100 +3 2.e2 173 0. 9.
      """;
  private static final String EVENT = "<event>\n" + BODY + "</event>\n";
  private static final String END = "</LesHouchesEvents>\n";
  private static final String ENTRY = "<wgt id='w'> +2.0000000000000000e+00 </wgt>\n";
  private static final String GROUP =
      "<weightgroup name='fierz_w' combine='none'>\n<weight id='w'> x </weight>\n</weightgroup>\n";
  private static final String UNTIDY =
      ROOT
          + "<header>\n<!-- an <event> or <init>\n1 or <slha> -->\n\u001b[1m<b>\u00e9 a < b &\n"
          + "<![CDATA[ </initrwgt> ]]>\nsee <init> below <!-- never closed\n</header>\n"
          + INIT
          + "<!--\n"
          + EVENT
          + "-->\n  <event npLO=' -1 ' trials=\"2\">\n# an <event> comment\n\n"
          + BODY
          + "#pdf 1 2\n<!-- </event> -->\n</event><event>"
          + BODY.strip()
          + "</event>"
          + END
          + " #Random number generator exit values: 1 <2";

  private static LheReader reader(String text) {
    return new LheReader(
        InputFile.of("f.lhe", new ByteArrayInputStream(text.getBytes(ISO_8859_1))));
  }

  private static List<Segment> segments(LheReader reader) {
    List<Segment> segments = new ArrayList<>();
    for (Segment segment = reader.next(); segment != null; segment = reader.next()) {
      segments.add(segment);
    }
    return segments;
  }

  /** Reads the events, and checks that the segments make up the text. */
  private static List<LheEvent> events(String text) {
    LheReader reader = reader(text);
    StringBuilder copy = new StringBuilder(new String(reader.header().bytes(), ISO_8859_1));
    List<LheEvent> events = new ArrayList<>();
    for (Segment segment : segments(reader)) {
      copy.append(new String(segment.bytes(), ISO_8859_1));
      if (segment.isEvent()) {
        events.add(LheEvent.parse(segment, "f.lhe"));
      }
    }
    assertEquals(text, copy.toString());
    return events;
  }

  private static String weighted(String text, String name) throws IOException {
    LheReader reader = reader(text);
    LheWriter writer = new LheWriter(reader.header(), name);
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    writer.writeHeader(out, "x");
    for (Segment segment : segments(reader)) {
      if (segment.isEvent()) {
        writer.writeEvent(out, segment, 2);
      } else {
        writer.copy(out, segment);
      }
    }
    return out.toString(ISO_8859_1);
  }

  private static void assertRefused(String text, String part) {
    String message = assertThrows(InvalidInputException.class, () -> events(text)).getMessage();
    assertTrue(message.contains(part), message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void readsUntidyFiles(String lineEnd) {
    LheEvent expected =
        new LheEvent(
            1,
            -2.5,
            0.125,
            List.of(
                new LheParticle(21, -1, 0, 0, 0, 50, 50, 0, 9),
                new LheParticle(-6, 1, 1, -0.144, 1e-101, 3, 200, 173, 9)));
    assertEquals(List.of(expected, expected), events(UNTIDY.replace("\n", lineEnd)));
    assertTrue(reader(UNTIDY).header().open(LheHeader.Block.SLHA).isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void namesTheLineOfAFault(String lineEnd) {
    String file = (ROOT + INIT + EVENT + EVENT.replace("173", "***") + END).replace("\n", lineEnd);
    assertRefused(file, "line 14 (event 2): the mass is \"***\"");
  }

  @Test
  void everyCutInsideAnEventIsAnErrorWithALine() {
    for (int length = 1; length < EVENT.length() - 1; length++) {
      assertRefused(ROOT + INIT + EVENT + EVENT.substring(0, length), "f.lhe, line 1");
    }
    assertRefused(ROOT + INIT + EVENT, "without </LesHouchesEvents>");
  }

  @Test
  void refusesFilesThatWouldLoseEventsSilently() {
    String start = ROOT + INIT;
    assertRefused(start + EVENT.replace("</event>", "") + EVENT + END, "event 1 (from line 6)");
    assertRefused(start + EVENT.replace("<event>", "") + END, "without an <event>");
    assertRefused(start + EVENT + END + start + EVENT + END, "more events follow");
    assertRefused(start + "<!--" + EVENT + END, "inside a comment");
    assertRefused(start + EVENT.replace("2 1 -", "3 1 -") + END, "ends before all the particles");
    assertRefused(start + EVENT.replace("2 1 -", "2000000000 1 -") + END, "from 0 to 10000");
    assertRefused(start + EVENT.replace(".125", ".125 </rwgt>") + END, "line 7 (event 1)");
    assertRefused(start + EVENT.replace("</event>", "</event\n<a>") + END, "has no </event>");
    assertRefused("Block mass\n", "not a Les Houches event file");
    assertRefused(ROOT + "<header>\n", "without an <init>");
  }

  @ParameterizedTest
  @ValueSource(strings = {ROOT, ROOT + "<!--", ROOT + "<init>1", ROOT + INIT + "<event>"})
  void anEndlessLineIsRefusedAtALimit(String start) {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'x';
          }
        };
    InputStream in =
        new SequenceInputStream(new ByteArrayInputStream(start.getBytes(ISO_8859_1)), endless);
    Exception e =
        assertThrows(
            InvalidInputException.class, () -> segments(new LheReader(InputFile.of("f", in))));
    assertTrue(e.getMessage().contains("limit"), e.getMessage());
  }

  @Test
  void anEventGroupIsOneUnit() {
    String group = "<eventgroup nreal='1'>\n" + EVENT + EVENT + "</eventgroup>\n";
    assertEquals(
        List.of(-1L, 0L, 1L, 1L, 1L, 1L, 2L, -1L),
        segments(reader(ROOT + INIT + EVENT + group + EVENT + END)).stream()
            .map(Segment::group)
            .toList());
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n"})
  void addsTheTagsThatAFileLacks(String lineEnd) throws IOException {
    String header = "<header>\n<initrwgt>\n" + GROUP + "</initrwgt>\n</header>\n";
    String event = "<event>\n" + BODY + "<rwgt>\n" + ENTRY + "</rwgt>\n</event>\n";
    String expected = (ROOT + header + INIT + event + END).replace("\n", lineEnd);
    for (String own : List.of("", "<header>\n</header>\n")) {
      String file = (ROOT + own + INIT + EVENT + END).replace("\n", lineEnd);
      assertEquals(expected, weighted(file, "w"));
    }
  }

  @Test
  void joinsTheWeightsThatAFileHas() throws IOException {
    String file =
        ROOT
            + "<header>\n<initrwgt>\n<weight id=\"1\"/>\n%s  </initrwgt>\n</header>\n"
            + INIT
            + ("<event>\n" + BODY + "<rwgt>\n<wgt id='1'>1</wgt>\n%s</rwgt>\n# </rwgt>\n</event>\n")
            + ("<event>\n" + BODY + "<weights>1.0%s</weights>\n</event>\n")
            + END;
    String plain = file.formatted("", "", "");
    assertEquals(file.formatted(GROUP, ENTRY, " +2.0000000000000000e+00 "), weighted(plain, "w"));
    assertThrows(InvalidInputException.class, () -> weighted(plain, "1"));
  }

  @Test
  void joinsWeightsThatAreDeclaredInTheInitBlock() throws IOException {
    String file =
        ROOT
            + INIT.replace("</init>", "<initrwgt>\n<weight id='1'/>\n%s</initrwgt>\n</init>")
            + ("<event>\n" + BODY + "<rwgt>\n<wgt id='1'>1</wgt>\n%s</rwgt >\n</event>\n")
            + END;
    String plain = file.formatted("", "");
    assertEquals(file.formatted(GROUP, ENTRY), weighted(plain, "w"));
    assertThrows(InvalidInputException.class, () -> weighted(plain, "1"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "# <event> </rwgt> <!--\n",
        "<a><![CDATA[\n<event>\n</rwgt> </event> </init> <!-- ]]></a>\n",
        "<!--\n<event>\n</rwgt> </event> </init> <![CDATA[ -->\n"
      })
  void tagsInAnAsideCountNowhere(String aside) throws IOException {
    String event = "<event>\n" + BODY + aside + "%1$s</event>\n";
    String rest = INIT.replace("</init>", aside + "</init>") + event + aside + event + aside + END;
    String file = ROOT + rest.formatted("");
    assertEquals(2, events(file).size());
    String written = weighted(file, "w");
    assertEquals(
        rest.formatted("<rwgt>\n" + ENTRY + "</rwgt>\n"),
        written.substring(written.indexOf("<init>")));
  }

  @ParameterizedTest
  @ValueSource(strings = {" version=\"1.0\"", " version = '2.0'", ""})
  void raisesAVersionThatHasNoNamedWeights(String version) throws IOException {
    String written = weighted("<LesHouchesEvents" + version + ">\n" + INIT + EVENT + END, "w");
    assertTrue(written.startsWith(ROOT), written);
  }

  @Test
  void declaresByWeightInfoWhereTheFileDoes() throws IOException {
    String file =
        ROOT
            + INIT.replace("</init>", "<weightinfo name=\"up\"/>\n%s</init>")
            + ("<event>\n" + BODY + "<weights>1.0%s</weights>\n</event>\n")
            + END;
    String plain = file.formatted("", "");
    assertEquals(
        file.formatted("<weightinfo name=\"w\"/>\n", " +2.0000000000000000e+00 "),
        weighted(plain, "w"));
    assertThrows(InvalidInputException.class, () -> weighted(plain, "up"));
  }

  @Test
  void extendsBothFormsOfWeightsButNoListThatIsShort() throws IOException {
    String file =
        ROOT
            + "<header>\n<initrwgt>\n<weight id='1'/><weight id='2'/>\n%s</initrwgt>\n</header>\n"
            + INIT
            + ("<event>\n" + BODY + "<weights>1 3%s</weights>\n<rwgt>\n%s</rwgt>\n</event>\n")
            + ("<event>\n" + BODY + "<weights>1</weights>\n%s</event>\n")
            + END;
    assertEquals(
        file.formatted(GROUP, " +2.0000000000000000e+00 ", ENTRY, "<rwgt>\n" + ENTRY + "</rwgt>\n"),
        weighted(file.formatted("", "", "", ""), "w"));
  }

  @Test
  void aCardKeepsItsLineNumbers() {
    String header = "<header>\n<MG5ProcCard>\ngenerate g g &gt; g g\n</MG5ProcCard>\n</header>\n";
    TextInput card =
        reader(ROOT + header + INIT).header().open(LheHeader.Block.MG5PROCCARD).orElseThrow();
    assertEquals("", card.readLine());
    assertEquals("generate g g > g g", card.readLine());
    assertEquals(4, card.lineNumber());
  }

  @Test
  void aNameStaysText() throws IOException {
    String file = weighted(ROOT + INIT + EVENT + END, "a'><b&");
    assertTrue(file.contains("<wgt id='a&apos;&gt;&lt;b&amp;'>"), file);
    assertThrows(InvalidInputException.class, () -> weighted(file, "a'><b&"));
  }

  @Property(tries = 500, seed = "5")
  void aMangledFileIsCopiedExactlyOrRefused(
      @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 1_000_000) Integer> edits)
      throws IOException {
    StringBuilder text = new StringBuilder(UNTIDY);
    for (int edit : edits) {
      int at = edit % text.length();
      int from = edit / 7 % (UNTIDY.length() - 12);
      text.replace(at, at + edit % 5, UNTIDY.substring(from, from + edit % 12));
    }
    List<LheEvent> events;
    try {
      events = events(text.toString());
    } catch (InvalidInputException e) {
      assertTrue(e.getMessage().startsWith("f.lhe, line "), e.getMessage());
      return;
    }
    assertEquals(events, events(weighted(text.toString(), "w")));
  }

  @Test
  void aNewBlockReadsBackAsItWasGiven() throws IOException {
    String line = "pdf = o'brien/\"a\" <b> &apos; &";
    LheHeader header = reader(ROOT + INIT + END).header();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new LheWriter(header, "w")
        .writeHeader(out, "x", header.init(), Map.of(LheHeader.Block.FIERZ, line + "\n"));
    TextInput block =
        reader(out.toString(ISO_8859_1) + "</init>")
            .header()
            .open(LheHeader.Block.FIERZ)
            .orElseThrow();
    assertEquals("", block.readLine());
    assertEquals(line, block.readLine());
  }
}
