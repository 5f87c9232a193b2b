package org.coreep.spark;

import static org.apache.spark.sql.types.DataTypes.ByteType;
import static org.apache.spark.sql.types.DataTypes.IntegerType;
import static org.apache.spark.sql.types.DataTypes.LongType;
import static org.apache.spark.sql.types.DataTypes.ShortType;

import java.util.List;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.StructType;
import org.coreep.Kind;
import org.coreep.Options;

/**
 * Inverts one pair whose long dimension is distributed. If [A; W*] = [A'; W'*] Q* and Q has
 * orthonormal columns, then AW = A'W' and WA = Q W'A' Q*. So the pairs have the same ranks, and X =
 * X' Q* for the core-EP and Drazin inverses alike. A tall pair has [A*; W] and X* in their place.
 */
final class LongPair {
  private LongPair() {}

  static DistributedInverse invert(
      Dataset<Row> data,
      String index,
      List<String> operands,
      boolean wide,
      Options options,
      String prefix,
      int nodeColumns) {
    long start = System.nanoTime();
    boolean pinv = options.kind() == Kind.PINV;
    if (operands.size() == 1 && !pinv) {
      throw new IllegalArgumentException(
          "a wide or tall matrix has no "
              + options.kind().title()
              + (options.kind().takesWeight() ? " without a weight" : ": only a square one has"));
    }
    Layout layout =
        new Layout(Cells.ofOperands(data, operands, Form.VECTOR, Form.ARRAY), wide, wide != pinv);
    Dataset<Row> rows = select(data, index, operands);
    String indexName = data.select(data.col(index)).columns()[0];
    Columns.requireNew(prefix + Columns.INVERSE, List.of(indexName));

    Survey survey = Survey.of(rows, layout);
    Tree.Leaves leaves =
        new Tree.Leaves(rows.javaRDD().map(layout::slice), layout, survey, nodeColumns);
    Tree tree = new Tree(leaves, Units.given(survey));
    Reduced reduced =
        Reduced.solve(
            layout, survey, tree.root(), units -> new Tree(leaves, units).root(), options);

    int exponent = reduced.exponent();
    Dataset<Row> slices =
        data.sparkSession()
            .createDataFrame(
                tree.expand(reduced.y()).map(column -> layout.row(column, exponent)),
                new StructType()
                    .add(indexName, LongType, false)
                    .add(prefix + Columns.INVERSE, layout.inverse().type(), false));
    Verdict verdict = reduced.verdict();
    DistributedInverse result =
        new DistributedInverse(
            slices,
            wide
                ? verdict.row(survey.side(), survey.length(), start)
                : verdict.row(survey.length(), survey.side(), start));
    if (verdict.doubt() != null) {
      throw new DoubtfulInverseException(verdict.doubt(), result);
    }
    return result;
  }

  /** The index as a long, and then the operands. */
  private static Dataset<Row> select(Dataset<Row> data, String index, List<String> operands) {
    DataType type = Columns.typeOf(data, index);
    if (!List.of(LongType, IntegerType, ShortType, ByteType).contains(type)) {
      throw new IllegalArgumentException(
          "the column '"
              + index
              + "' has the type "
              + type.simpleString()
              + ", but an index must be an integer");
    }
    Column[] columns =
        Stream.concat(
                Stream.of(data.col(index).cast(LongType).as(Survey.INDEX)),
                operands.stream().map(name -> data.col(name).as("operand")))
            .toArray(Column[]::new);
    return data.select(columns);
  }
}
