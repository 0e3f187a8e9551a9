/** Spreads a study's shards over Apache Spark. Only {@code Cluster} names Spark's classes, so the rest loads without them. */
@NullMarked
package org.vbar.spark;

import org.jspecify.annotations.NullMarked;
