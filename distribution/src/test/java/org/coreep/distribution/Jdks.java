package org.coreep.distribution;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The JDK of the build, and one of each release from 17 on in the folder {@code coreep.jdks}. */
final class Jdks {
  static final Path CURRENT = Path.of(System.getProperty("java.home"));

  private Jdks() {}

  static Collection<Path> all() throws IOException {
    Map<Integer, Path> byRelease = new TreeMap<>(Map.of(Runtime.version().feature(), CURRENT));
    String folder = System.getProperty("coreep.jdks");
    if (folder != null) {
      try (Stream<Path> homes = Files.list(Path.of(folder))) {
        for (Path home : homes.filter(it -> Files.exists(it.resolve("release"))).toList()) {
          byRelease.putIfAbsent(release(home), home);
        }
      }
    }
    byRelease.keySet().removeIf(release -> release < 17);
    return byRelease.values();
  }

  private static int release(Path home) throws IOException {
    Properties facts = new Properties();
    try (Reader file = Files.newBufferedReader(home.resolve("release"))) {
      facts.load(file);
    }
    return Integer.parseInt(facts.getProperty("JAVA_VERSION").replaceFirst("\"(\\d+).*", "$1"));
  }
}
