package org.coreep.bench.report;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.ArrayList;
import java.util.List;

/** A grid of ratios, each written in a cell whose colour tells how far it is from 1. */
public final class HeatMap extends Picture {
  private record Entry(String row, String column, double ratio, String note) {}

  /** Okabe and Ito's vermilion and blue, which colour-blind readers can tell apart. */
  private static final Color BELOW = new Color(0xD55E00);

  private static final Color ABOVE = new Color(0x0072B2);
  private static final Color EVEN = new Color(0xF4F4F4);

  /** The colours end this many doublings from 1. It is fixed, so that two maps can be compared. */
  private static final int DOUBLINGS = 3;

  private static final int LEFT = 170;
  private static final int RIGHT = WIDTH - 130;
  private static final int TOP = 50;
  private static final int BOTTOM = HEIGHT - 56;

  private static final Font TITLE = new Font(Font.SANS_SERIF, Font.BOLD, 16);
  private static final Font LABEL = new Font(Font.SANS_SERIF, Font.PLAIN, 13);
  private static final Font NOTE = new Font(Font.SANS_SERIF, Font.PLAIN, 10);

  private final String title;
  private final String columnTitle;
  private final String below;
  private final String above;
  private final List<Entry> entries = new ArrayList<>();

  /** {@code below} and {@code above} say what a ratio on that side of 1 means. */
  public HeatMap(String title, String columnTitle, String below, String above) {
    this.title = title;
    this.columnTitle = columnTitle;
    this.below = below;
    this.above = above;
  }

  /** Rows and columns stand in the order in which they first come. */
  public void add(String row, String column, double ratio, String note) {
    entries.add(new Entry(row, column, ratio, note));
  }

  /** The scale is logarithmic, so that half and double are equally strong. */
  static Color colour(double ratio) {
    Color end = ratio < 1 ? BELOW : ABOVE;
    double share = Math.min(1, Math.abs(Math.log(ratio) / Math.log(2)) / DOUBLINGS);
    return new Color(
        between(EVEN.getRed(), end.getRed(), share),
        between(EVEN.getGreen(), end.getGreen(), share),
        between(EVEN.getBlue(), end.getBlue(), share));
  }

  @Override
  String title() {
    return title;
  }

  @Override
  boolean isEmpty() {
    return entries.isEmpty();
  }

  /** The notes give each cell's field. */
  @Override
  String footer(Machine machine) {
    return machine.withoutField().toString();
  }

  @Override
  void paint(Graphics2D canvas) {
    List<String> rows = entries.stream().map(Entry::row).distinct().toList();
    List<String> columns = entries.stream().map(Entry::column).distinct().toList();
    int width = (RIGHT - LEFT) / columns.size();
    int height = (BOTTOM - TOP) / rows.size();
    canvas.setColor(Color.BLACK);
    centre(canvas, TITLE, title, WIDTH / 2, TOP - 20);
    centre(canvas, LABEL, columnTitle, (LEFT + RIGHT) / 2, BOTTOM + 40);
    for (int j = 0; j < columns.size(); j++) {
      centre(canvas, LABEL, columns.get(j), LEFT + j * width + width / 2, BOTTOM + 16);
    }
    for (int i = 0; i < rows.size(); i++) {
      centre(canvas, LABEL, rows.get(i), LEFT / 2, TOP + i * height + height / 2 + 4);
    }
    paintScale(canvas);
    for (Entry entry : entries) {
      int x = LEFT + columns.indexOf(entry.column) * width;
      int y = TOP + rows.indexOf(entry.row) * height;
      canvas.setColor(colour(entry.ratio));
      canvas.fillRect(x + 1, y + 1, width - 2, height - 2);
      // Only the deepest blues are too dark for black.
      canvas.setColor(entry.ratio > 6.5 ? Color.WHITE : Color.BLACK);
      centre(canvas, TITLE, Figures.of(entry.ratio), x + width / 2, y + height / 2);
      centre(canvas, NOTE, entry.note, x + width / 2, y + height / 2 + 17);
    }
  }

  private void paintScale(Graphics2D canvas) {
    int x = RIGHT + 40;
    int middle = (TOP + BOTTOM) / 2;
    int doubling = (BOTTOM - TOP - 50) / (2 * DOUBLINGS);
    int reach = DOUBLINGS * doubling;
    for (int up = -reach; up <= reach; up++) {
      canvas.setColor(colour(Math.pow(2, (double) up / doubling)));
      canvas.fillRect(x, middle - up, 20, 1);
    }
    canvas.setColor(Color.BLACK);
    for (int step = -DOUBLINGS; step <= DOUBLINGS; step++) {
      int y = middle - step * doubling;
      canvas.drawLine(x + 20, y, x + 24, y);
      canvas.setFont(LABEL);
      canvas.drawString((step < 0 ? "1/" : "") + (1 << Math.abs(step)), x + 28, y + 5);
    }
    centre(canvas, LABEL, above, x + 24, middle - reach - 14);
    centre(canvas, LABEL, below, x + 24, middle + reach + 24);
  }

  private static void centre(Graphics2D canvas, Font font, String text, int x, int baseline) {
    canvas.setFont(font);
    canvas.drawString(text, x - canvas.getFontMetrics().stringWidth(text) / 2, baseline);
  }

  private static int between(int from, int to, double share) {
    return (int) Math.round(from + share * (to - from));
  }
}
