package org.coreep.bench.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;

/** An image of the report, with the machine named at its foot. */
public abstract sealed class Picture permits Plot, HeatMap {
  static final int WIDTH = 900;
  static final int HEIGHT = 480;
  private static final int FOOTER = 22;

  abstract String title();

  abstract boolean isEmpty();

  abstract void paint(Graphics2D canvas);

  String footer(Machine machine) {
    return machine.toString();
  }

  final BufferedImage draw(Machine machine) {
    BufferedImage image = new BufferedImage(WIDTH, HEIGHT + FOOTER, BufferedImage.TYPE_INT_RGB);
    Graphics2D canvas = image.createGraphics();
    canvas.setColor(Color.WHITE);
    canvas.fillRect(0, 0, WIDTH, HEIGHT + FOOTER);
    canvas.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    canvas.setColor(Color.DARK_GRAY);
    canvas.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 10));
    canvas.drawString(footer(machine), 10, HEIGHT + FOOTER / 2);
    paint(canvas);
    canvas.dispose();
    return image;
  }
}
