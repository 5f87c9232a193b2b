/** The engine on Apache Spark. Start at {@link org.coreep.spark.SparkInverter}. */
@NullMarked
package org.coreep.spark;

import org.jspecify.annotations.NullMarked;
