package org.coreep.spark;

import org.apache.spark.sql.SparkSession;

/** One Spark in local mode for all tests, on loopback. It stops with the JVM. */
final class LocalSpark {
  static final long MEMORY_LIMIT = 256L << 20;

  static final SparkSession SESSION =
      SparkSession.builder()
          .master("local[2]")
          .config("spark.driver.host", "127.0.0.1")
          .config("spark.driver.bindAddress", "127.0.0.1")
          .config("spark.ui.enabled", false)
          .config("spark.sql.shuffle.partitions", 2)
          .config("spark.sql.warehouse.dir", "target/warehouse")
          // It takes fewer types than the default, which the check on a cluster uses.
          .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
          .config(SharedEngine.MEMORY_LIMIT, MEMORY_LIMIT)
          .getOrCreate();

  private LocalSpark() {}
}
