package org.coreep.spark;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.HashPartitioner;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.coreep.Field;
import scala.Tuple2;

/**
 * B = L Q* for the distributed stack B, as a tree of {@link Node}s. Only L reaches the driver.
 *
 * <p>A leaf is a range of indices, so the result does not depend on how the input was partitioned
 * or ordered. Each level rests on the files of a shuffle, which Spark restores if they are lost.
 */
final class Tree {
  /** The rounding errors of a node grow with its columns, and so does its need for cache. */
  static final int NODE_COLUMNS = 4096;

  private static final int LEAST_CHILDREN = 4;

  /** A task holds its partition on the heap. */
  private static final double PARTITION_BYTES = 32 << 20;

  /** What the heap needs for a slice besides its entries. */
  private static final int SLICE_BYTES = 64;

  /** The pieces of one level, keyed and partitioned by their node. */
  private record Level(JavaPairRDD<Long, Piece> pieces, long nodes, Partitioner partitioner) {
    /** Puts the pieces with the positions from 0 to count − 1 into nodes of a size. */
    static Level of(JavaRDD<Piece> pieces, long count, int size, long partitions) {
      long nodes = (count + size - 1) / size;
      Partitioner partitioner = new HashPartitioner(Math.toIntExact(Math.min(nodes, partitions)));
      return new Level(
          pieces.keyBy(piece -> piece.position / size).partitionBy(partitioner),
          nodes,
          partitioner);
    }

    JavaRDD<Piece> reduce(Field field) {
      return pieces.groupByKey(partitioner).map(node -> Node.reduce(field, node._1(), node._2()));
    }

    JavaRDD<Tuple2<Piece, Piece>> expand(Field field, JavaRDD<Tuple2<Piece, Piece>> shares) {
      return pieces
          .cogroup(shares.keyBy(share -> share._1().position), partitioner)
          .values()
          .flatMap(
              node -> {
                if (!node._2().iterator().hasNext()) {
                  throw Node.changedInput();
                }
                Tuple2<Piece, Piece> share = node._2().iterator().next();
                return Node.expand(field, node._1(), share._1(), share._2()).iterator();
              });
    }
  }

  /** The slices, shuffled to their leaves once for any number of trees. */
  static final class Leaves {
    private final Layout layout;
    private final Level level;
    private final int children;

    Leaves(JavaRDD<Piece> slices, Layout layout, Survey survey, int nodeColumns) {
      int rows = layout.operands().size() * survey.side();
      int columns = Math.max(nodeColumns, LEAST_CHILDREN * rows);
      double bytes = rows * Cells.width(layout.field()) * Double.BYTES + SLICE_BYTES;
      int cores = slices.context().defaultParallelism();
      long rounds = (long) Math.ceil(bytes * (double) survey.length() / PARTITION_BYTES / cores);
      this.layout = layout;
      this.level = Level.of(slices, survey.length(), columns, rounds * cores);
      this.children = columns / rows;
    }

    private Level in(Units units) {
      Layout sent = layout;
      return new Level(
          level.pieces.mapValues(slice -> units.apply(sent, slice)),
          level.nodes,
          level.partitioner);
    }
  }

  private final Field field;
  private final List<Level> levels = new ArrayList<>();
  private final Piece root;

  /** Runs the job that finds L, for the slices in these units. */
  Tree(Leaves leaves, Units units) {
    field = leaves.layout.field();
    Level level = leaves.in(units);
    levels.add(level);
    while (level.nodes > 1) {
      int partitions = level.partitioner.numPartitions();
      level = Level.of(level.reduce(field), level.nodes, leaves.children, partitions);
      levels.add(level);
    }
    List<Piece> top = level.reduce(field).collect();
    if (top.size() != 1) {
      throw Node.changedInput();
    }
    root = top.get(0);
  }

  /** L. */
  Piece root() {
    return root;
  }

  /** The columns of Y Q*, lazily. */
  JavaRDD<Piece> expand(Piece y) {
    JavaSparkContext spark = JavaSparkContext.fromSparkContext(levels.get(0).pieces.context());
    // A broadcast, since a task's own data is limited to far less.
    Broadcast<Tuple2<Piece, Piece>> start = spark.broadcast(new Tuple2<>(root, y));
    JavaRDD<Tuple2<Piece, Piece>> shares =
        spark.parallelize(List.of(0), 1).map(once -> start.value());
    for (int i = levels.size() - 1; i >= 0; i--) {
      shares = levels.get(i).expand(field, shares);
    }
    return shares.map(Tuple2::_2);
  }
}
