package org.fierz.cli.plot;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.rendering.PDFRenderer;
import org.fierz.InvalidInputException;
import org.fierz.cli.plot.Figure.Panel;
import org.fierz.cli.plot.Series.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.NodeList;

class PlotFileTest {
  private static final int FIRST_COLOUR = 0x0072b2;

  @TempDir Path folder;

  private static Figure figure(String name) {
    List<Point> banded = List.of(Point.withBand(0, 0.5, 0.1), Point.withBand(2, 0.9, 0.05));
    List<Point> falling = List.of(Point.of(0, 20), Point.of(1, 1e-5), Point.of(2, 0));
    return new Figure(
        "Title",
        "Caption",
        Axis.named("Order", List.of("LC", "NLC", "N2LC")),
        List.of(
            new Panel(Axis.linear("Ratio"), List.of(new Series(name, 0, false, banded))),
            new Panel(Axis.logarithmic("Spread"), List.of(new Series(name, 0, false, falling)))));
  }

  private Path write(String file, Figure figure) {
    Path path = folder.resolve(file);
    PlotFile.at(path).write(figure);
    return path;
  }

  private static List<String> texts(Path svg) throws Exception {
    DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
    factory.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    NodeList nodes = factory.newDocumentBuilder().parse(svg.toFile()).getElementsByTagName("text");
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < nodes.getLength(); i++) {
      texts.add(nodes.item(i).getTextContent());
    }
    return texts;
  }

  private static long pixelsOfTheLine(BufferedImage image) {
    int width = image.getWidth();
    return Arrays.stream(image.getRGB(0, 0, width, image.getHeight(), null, 0, width))
        .filter(pixel -> (pixel & 0xffffff) == FIRST_COLOUR)
        .count();
  }

  @Test
  void pngShowsTheLine() throws IOException {
    assertTrue(pixelsOfTheLine(ImageIO.read(write("a.PNG", figure("s")).toFile())) > 2000);
  }

  @Test
  void pdfShowsTheLineAndIsReproducible() throws IOException {
    Path file = write("a.pdf", figure("s"));
    try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
      assertTrue(pixelsOfTheLine(new PDFRenderer(pdf).renderImage(0, 2)) > 2000);
    }
    assertArrayEquals(Files.readAllBytes(file), Files.readAllBytes(write("b.pdf", figure("s"))));
  }

  @Test
  void svgHasItsLabelsAndOneLegendEntryInAnyLocale() throws Exception {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.GERMANY);
    try {
      List<String> texts = texts(write("a.svg", figure("series")));
      List<String> labels =
          List.of("Title", "Caption", "Order", "NLC", "Ratio", "0.5", "Spread", "10⁻⁴");
      assertTrue(texts.containsAll(labels), texts::toString);
      assertEquals(1, Collections.frequency(texts, "series"));
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void markupInANameStaysText() throws Exception {
    List<String> texts = texts(write("a.svg", figure("</text><b>&amp;\u0001{0}")));
    assertTrue(texts.contains("</text><b>&amp; {0}"), texts::toString);
  }

  @Test
  void drawsASinglePointAndAnEmptyPanel() throws Exception {
    List<Series> lone = List.of(new Series("lone", 9, true, List.of(Point.of(6, 0))));
    List<Panel> panels =
        List.of(new Panel(Axis.linear("y"), lone), new Panel(Axis.logarithmic("log y"), lone));
    List<String> texts = texts(write("a.svg", new Figure("", "", Axis.wholeNumbers("n"), panels)));
    assertTrue(texts.containsAll(List.of("6", "lone", "log y")), texts::toString);
  }

  @Test
  void refusesABadNameBeforeThereIsAFigure() {
    Path jpeg = folder.resolve("a.jpg");
    String message =
        assertThrows(InvalidInputException.class, () -> PlotFile.at(jpeg)).getMessage();
    assertTrue(message.contains(".png, .svg or .pdf"), message);
    assertFalse(Files.exists(jpeg));
    assertThrows(InvalidInputException.class, () -> PlotFile.at(folder.resolve("none/a.png")));
  }
}
