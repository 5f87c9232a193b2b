package org.coreep.bench.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.coreep.Field;
import org.coreep.nativeconfig.OpenBlas;

/** What a figure depends on besides the code, by name. */
public record Machine(Map<String, String> facts) {
  public static Machine here(int threads, Field field) {
    OpenBlas.Info blas = OpenBlas.info();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("CPU", cpu());
    facts.put("cores", Integer.toString(Runtime.getRuntime().availableProcessors()));
    facts.put("system", System.getProperty("os.name") + " " + System.getProperty("os.version"));
    facts.put("OpenBLAS", blas.version());
    facts.put("kernel", blas.kernel());
    facts.put("threads", Integer.toString(threads));
    facts.put("JDK", System.getProperty("java.version"));
    facts.put("field", field.name().toLowerCase(Locale.ROOT));
    return new Machine(Collections.unmodifiableMap(facts));
  }

  private static String cpu() {
    String otherwise =
        System.getenv().getOrDefault("PROCESSOR_IDENTIFIER", System.getProperty("os.arch"));
    try {
      return Files.readAllLines(Path.of("/proc/cpuinfo")).stream()
          .filter(line -> line.startsWith("model name"))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst()
          .orElse(otherwise);
    } catch (IOException notLinux) {
      return otherwise;
    }
  }

  Machine withoutField() {
    Map<String, String> rest = new LinkedHashMap<>(facts);
    rest.remove("field");
    return new Machine(rest);
  }

  @Override
  public String toString() {
    return facts.entrySet().stream()
        .map(fact -> fact.getKey() + ": " + fact.getValue())
        .collect(Collectors.joining(", "));
  }
}
