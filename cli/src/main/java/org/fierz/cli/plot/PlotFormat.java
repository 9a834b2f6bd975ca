package org.fierz.cli.plot;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.awt.Graphics2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The kinds of picture, each named as its file ending. */
enum PlotFormat {
  PNG {
    @Override
    void write(Sheet sheet, OutputStream out) throws IOException {
      BufferedImage image =
          new BufferedImage(
              PIXELS_PER_POINT * sheet.width(),
              PIXELS_PER_POINT * sheet.height(),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D graphics = image.createGraphics();
      graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
      sheet.draw(graphics);
      graphics.dispose();
      ImageIO.setUseCache(false);
      ImageIO.write(image, "png", out);
    }
  },

  SVG {
    @Override
    void write(Sheet sheet, OutputStream out) throws IOException {
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(emptyDocument());
      context.setComment(null);
      context.setPrecision(2);
      SVGGraphics2D graphics = new SVGGraphics2D(context, false);
      sheet.draw(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("width", Integer.toString(sheet.width()));
      root.setAttribute("height", Integer.toString(sheet.height()));
      root.setAttribute("viewBox", "0 0 " + sheet.width() + " " + sheet.height());
      Writer writer = new OutputStreamWriter(out, StandardCharsets.UTF_8);
      graphics.stream(root, writer, false, false);
      writer.flush();
    }
  },

  /** Letters are drawn as outlines, so the file needs no font. */
  PDF {
    @Override
    void write(Sheet sheet, OutputStream out) throws IOException {
      try (PDDocument document = new PDDocument()) {
        PDPage page = new PDPage(new PDRectangle(sheet.width(), sheet.height()));
        document.addPage(page);
        PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, sheet.width(), sheet.height());
        sheet.draw(graphics);
        graphics.dispose();
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
          content.drawForm(graphics.getXFormObject());
        }
        // The default identifier comes from the clock; the same figure should give the same bytes.
        document.setDocumentId(0L);
        document.save(out);
      }
    }
  };

  private static final int PIXELS_PER_POINT = 2;

  abstract void write(Sheet sheet, OutputStream out) throws IOException;

  private static Document emptyDocument() {
    try {
      return DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("the JDK's XML builder refused its own defaults", e);
    }
  }
}
