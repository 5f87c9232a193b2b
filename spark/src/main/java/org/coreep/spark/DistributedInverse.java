package org.coreep.spark;

import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/** The inverse of one very wide or very tall matrix, with its report. It has nothing to close. */
public final class DistributedInverse {
  private final Dataset<Row> slices;
  private final Row report;

  DistributedInverse(Dataset<Row> slices, Row report) {
    this.slices = slices;
    this.report = report;
  }

  /**
   * {@return the index column and the column {@code inverse}, with one row for each index in no
   * particular order; each action on it computes the last product again}
   */
  public Dataset<Row> slices() {
    return slices;
  }

  /**
   * {@return the fields that {@link SparkInverter#invertEach} adds beside an inverse, such as
   * {@code rank}, {@code index} and {@code errorEstimate}}
   */
  public Row report() {
    return report;
  }

  @Override
  public String toString() {
    return report.json();
  }
}
