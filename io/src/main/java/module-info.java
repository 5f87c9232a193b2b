/** Reads and writes matrix files. Start at {@link org.coreep.io.MatrixFiles}. */
module org.coreep.io {
  requires transitive org.coreep;
  requires ch.randelshofer.fastdoubleparser;
  requires static org.jspecify;

  exports org.coreep.io;
}
