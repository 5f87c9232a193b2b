package org.coreep.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import org.coreep.bench.report.Plot.Axis;
import org.junit.jupiter.api.Test;
import org.knowm.xchart.XYChart;

class PlotTest {
  @Test
  void logarithmicAxesKeepTheirOwnLabelsAndLeaveOutZero() {
    assumeTrue(Plot.canDraw(), "this machine has no fonts");
    Plot plot = new Plot("Errors", Axis.log("l"), Axis.log("error"));
    plot.add("formula", 4, 1);
    plot.add("formula", 2, 1e-9);
    plot.add("formula", 1, 0);

    XYChart chart = plot.chart();

    assertThat(chart.getSeriesMap().get("formula").getYData()).containsExactly(1e-9, 1);
    assertThat(chart.getStyler().getxAxisTickLabelsFormattingFunction()).isNull();
    assertThat(chart.getStyler().getyAxisTickLabelsFormattingFunction()).isNull();
  }
}
