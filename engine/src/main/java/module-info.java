/**
 * The W-weighted core-EP inverse and its family. Start at {@link org.coreep.CoreEp}, or in a
 * service at {@link org.coreep.Engine}.
 */
module org.coreep {
  requires transitive org.coreep.nativeconfig;
  requires jdk.management;
  requires org.bytedeco.openblas;
  requires static org.jspecify;

  exports org.coreep;
}
