package org.coreep.cli;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Locale;
import java.util.UUID;
import javax.imageio.ImageIO;

/** Where a plot goes, as PNG or SVG. */
final class PlotFile {
  /** Pixels of a PNG for each unit of the plot, so that it stays sharp on dense screens. */
  private static final int DENSITY = 2;

  private final Path file;
  private final boolean svg;

  /** Refuses a name or a place that will not do, before any long work. */
  PlotFile(String name) {
    file = Path.of(name);
    svg = name.toLowerCase(Locale.ROOT).endsWith(".svg");
    if (!svg && !name.toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw new IllegalArgumentException(file + ": the name of a plot must end in .png or .svg");
    }
    Path folder = file.toAbsolutePath().resolveSibling("");
    if (!Files.isDirectory(folder) || !Files.isWritable(folder)) {
      throw new IllegalArgumentException(
          file + ": cannot be written: its folder does not exist, or takes no files");
    }
    if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
      throw new IllegalArgumentException(
          file + ": cannot be written: it is read-only, or not a plain file");
    }
  }

  /** The first use of Java's graphics, which a trimmed runtime may lack. */
  Font font() throws IOException {
    try {
      return PlotFont.load();
    } catch (IOException | LinkageError | InternalError e) {
      throw new IOException(
          file
              + ": cannot be drawn: Java needs java.desktop, FreeType and a temporary folder: "
              + e,
          e);
    }
  }

  /** A failure leaves no partial file. */
  void write(RankPlot plot) throws IOException {
    byte[] content = svg ? svg(plot) : png(plot);
    Path target = Files.exists(file) ? file.toRealPath() : file;
    Path temporary = target.resolveSibling(".coreep-" + UUID.randomUUID() + ".tmp");
    Shutdown.guard(
        () -> {
          try {
            Files.move(Files.write(temporary, content), target, StandardCopyOption.ATOMIC_MOVE);
          } catch (IOException e) {
            Files.deleteIfExists(temporary);
            throw new IOException(file + ": writing failed: " + e.getMessage(), e);
          }
        });
  }

  private static byte[] png(RankPlot plot) throws IOException {
    BufferedImage image =
        new BufferedImage(
            DENSITY * plot.width(), DENSITY * plot.height(), BufferedImage.TYPE_INT_RGB);
    Graphics2D graphics = image.createGraphics();
    graphics.scale(DENSITY, DENSITY);
    paint(plot, graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ImageIO.write(image, "png", bytes);
    return bytes.toByteArray();
  }

  private static byte[] svg(RankPlot plot) throws IOException {
    VectorGraphics2D graphics = new VectorGraphics2D();
    paint(plot, graphics);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    new SVGProcessor()
        .getDocument(graphics.getCommands(), new PageSize(plot.width(), plot.height()))
        .writeTo(bytes);
    return bytes.toByteArray();
  }

  private static void paint(RankPlot plot, Graphics2D graphics) {
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, plot.width(), plot.height());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    plot.paint(graphics);
  }
}
