package org.coreep.bench.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.Map;
import org.junit.jupiter.api.Test;

class HeatMapTest {
  @Test
  void coloursAreGreyAtOneAndEndAtAFactorOfEight() {
    assertThat(HeatMap.colour(1)).isEqualTo(new Color(0xF4F4F4));
    assertThat(HeatMap.colour(0.9).getRed()).isGreaterThan(HeatMap.colour(0.9).getBlue());
    assertThat(HeatMap.colour(1.1).getBlue()).isGreaterThan(HeatMap.colour(1.1).getRed());
    assertThat(HeatMap.colour(100)).isEqualTo(HeatMap.colour(8)).isNotEqualTo(HeatMap.colour(7));
    assertThat(HeatMap.colour(0)).isEqualTo(HeatMap.colour(0.125));
  }

  @Test
  void eachRatioColoursItsOwnCell() {
    assumeTrue(Plot.canDraw(), "this machine has no fonts");
    HeatMap map = new HeatMap("Ratios", "rank", "slower", "faster");
    map.add("wide", "low", 0.5, "");
    map.add("wide", "high", 2, "");
    map.add("tall", "low", 4, "");

    BufferedImage image = map.draw(new Machine(Map.of()));

    assertThat(new Color(image.getRGB(200, 70))).isEqualTo(HeatMap.colour(0.5));
    assertThat(new Color(image.getRGB(740, 70))).isEqualTo(HeatMap.colour(2));
    assertThat(new Color(image.getRGB(200, 400))).isEqualTo(HeatMap.colour(4));
    assertThat(new Color(image.getRGB(740, 400))).isEqualTo(Color.WHITE);
  }
}
