package org.fierz.cli.plot;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fierz.InvalidInputException;
import org.fierz.io.AtomicFile;

/** Where a figure will go. Make it before a long run, so that a bad name costs the user no wait. */
public final class PlotFile {
  /** The most figures in one picture. */
  public static final int MAX_FIGURES = 30;

  private final Path path;
  private final PlotFormat format;

  private PlotFile(Path path, PlotFormat format) {
    this.path = path;
    this.format = format;
  }

  /**
   * Checks that a figure can be drawn to the path, whose ending gives the format.
   *
   * @throws InvalidInputException if the ending or the folder is wrong, or Java has no fonts
   */
  public static PlotFile at(Path path) {
    System.setProperty("java.awt.headless", "true");
    PlotFormat format = formatOf(path);
    AtomicFile.requireWritable(path);
    if (!canDrawText()) {
      throw refusal(
          path,
          "Java finds no font to draw with; install fontconfig and a font (on Debian:"
              + " apt install fontconfig fonts-dejavu-core), or plot the output of --format csv");
    }
    return new PlotFile(path, format);
  }

  /** Writes the figure whole or not at all, replacing any file of that name. */
  public void write(Figure figure) {
    write(List.of(figure));
  }

  /** The same for figures side by side, in rows. */
  public void write(List<Figure> figures) {
    Sheet sheet = new Sheet(figures.stream().map(Charts::of).toList());
    AtomicFile.write(path, out -> format.write(sheet, out));
  }

  private static PlotFormat formatOf(Path path) {
    String name = path.toString().toUpperCase(Locale.ROOT);
    for (PlotFormat format : PlotFormat.values()) {
      if (name.endsWith("." + format.name())) {
        return format;
      }
    }
    throw refusal(path, "the name must end in .png, .svg or .pdf");
  }

  private static boolean canDrawText() {
    try {
      FontRenderContext context = new FontRenderContext(null, true, true);
      return new Font(Font.SANS_SERIF, Font.PLAIN, 12).getStringBounds("g", context).getWidth() > 0;
    } catch (RuntimeException | LinkageError | InternalError e) {
      // What is thrown depends on the JDK, and on whether fonts or their native libraries are gone.
      return false;
    }
  }

  private static InvalidInputException refusal(Path path, String reason) {
    return new InvalidInputException("cannot plot to " + path + ": " + reason);
  }
}
