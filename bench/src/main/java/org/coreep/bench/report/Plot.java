package org.coreep.bench.report;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.SeriesMarkers;

/** Lines through measured points, each of which may have a dashed companion in its colour. */
public final class Plot extends Picture {
  /** How an axis is divided. */
  public enum Scale {
    LINEAR,
    LOG
  }

  /** One axis. */
  public record Axis(String title, Scale scale) {
    public static Axis linear(String title) {
      return new Axis(title, Scale.LINEAR);
    }

    public static Axis log(String title) {
      return new Axis(title, Scale.LOG);
    }

    private boolean shows(double value) {
      return Double.isFinite(value) && (scale == Scale.LINEAR || value > 0);
    }
  }

  private record Line(String group, String variant) {}

  /** Okabe and Ito's colours, which colour-blind readers can tell apart. */
  private static final int[] COLOURS = {0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9};

  private final String title;
  private final Axis x;
  private final Axis y;
  private final Map<Line, Map<Double, Double>> lines = new LinkedHashMap<>();

  public Plot(String title, Axis x, Axis y) {
    this.title = title;
    this.x = x;
    this.y = y;
  }

  public void add(String line, double atX, double atY) {
    addDashed(line, "", atX, atY);
  }

  /** A point of the companion of {@code line}, such as its prediction. */
  public void addDashed(String line, String variant, double atX, double atY) {
    if (x.shows(atX) && y.shows(atY)) {
      lines.computeIfAbsent(new Line(line, variant), key -> new TreeMap<>()).put(atX, atY);
    }
  }

  /** A server's JDK may come without fonts, or without the library that reads them. */
  public static boolean canDraw() {
    try {
      return new Font(Font.SANS_SERIF, Font.PLAIN, 10).canDisplay('x');
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      return false;
    }
  }

  @Override
  String title() {
    return title;
  }

  @Override
  boolean isEmpty() {
    return lines.isEmpty();
  }

  @Override
  void paint(Graphics2D canvas) {
    chart().paint(canvas, WIDTH, HEIGHT);
  }

  XYChart chart() {
    XYChart chart = new XYChart(WIDTH, HEIGHT);
    chart.setTitle(title);
    chart.setXAxisTitle(x.title);
    chart.setYAxisTitle(y.title);
    XYStyler style = chart.getStyler();
    style.setChartBackgroundColor(Color.WHITE);
    style.setPlotGridLinesColor(new Color(0xE4E4E4));
    style.setLegendBorderColor(Color.WHITE);
    style.setXAxisLogarithmic(x.scale == Scale.LOG);
    style.setYAxisLogarithmic(y.scale == Scale.LOG);
    // No formatter of our own: with one, XChart labels a logarithmic axis as if it were linear.
    style.setLocale(Locale.ROOT);
    style.setXAxisDecimalPattern("0.###");
    List<Double> xs = all(Map::keySet);
    style.setXAxisLogarithmicDecadeOnly(Collections.max(xs) > 100 * Collections.min(xs));
    if (y.scale == Scale.LINEAR) {
      style.setYAxisMin(0.0);
    } else {
      double lowest = Math.floor(Math.log10(Collections.min(all(Map::values))));
      double highest = Math.floor(Math.log10(Collections.max(all(Map::values)))) + 1;
      style.setYAxisMin(Math.pow(10, lowest));
      style.setYAxisMax(Math.pow(10, highest));
      // Every decade has nine lines, which over many decades make a grey area.
      style.setPlotGridHorizontalLinesVisible(highest - lowest <= 6);
    }
    Map<String, Color> colours = new LinkedHashMap<>();
    lines.forEach(
        (line, points) -> {
          colours.putIfAbsent(line.group, new Color(COLOURS[colours.size() % COLOURS.length]));
          boolean dashed = !line.variant.isEmpty();
          XYSeries series =
              chart.addSeries(
                  dashed ? line.group + ", " + line.variant : line.group,
                  points.keySet().stream().toList(),
                  points.values().stream().toList());
          series.setLineColor(colours.get(line.group));
          series.setMarkerColor(colours.get(line.group));
          series.setMarker(dashed ? SeriesMarkers.CROSS : SeriesMarkers.CIRCLE);
          series.setLineStyle(
              new BasicStroke(
                  1.6f,
                  BasicStroke.CAP_BUTT,
                  BasicStroke.JOIN_ROUND,
                  1,
                  dashed ? new float[] {5, 4} : null,
                  0));
        });
    return chart;
  }

  private List<Double> all(Function<Map<Double, Double>, Collection<Double>> axis) {
    return lines.values().stream().map(axis).flatMap(Collection::stream).toList();
  }
}
