/**
 * Loads OpenBLAS, and shares its threads between callers.
 *
 * <p>The binaries are in one module for each platform, so none of them can be required here. Start
 * the JVM with {@code --add-modules ALL-MODULE-PATH}, or keep their jars on the class path.
 */
@SuppressWarnings("module") // The engine is compiled later, so javac cannot find it yet.
module org.coreep.nativeconfig {
  requires org.bytedeco.openblas;
  requires static org.jspecify;

  exports org.coreep.nativeconfig;
  exports org.coreep.nativeconfig.internal to
      org.coreep;
}
