package org.coreep.compatibility;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleDescriptor.Requires;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.lang.model.element.PackageElement;
import javax.lang.model.util.ElementFilter;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/**
 * An API as lines that each state one promise. An addition only adds lines, so a break is a line
 * that is gone.
 */
final class Listing {
  private Listing() {}

  /** The promises of these packages, and of the modules that hold them. */
  static SortedSet<String> of(List<Path> classPath, List<String> packages) throws IOException {
    SortedSet<String> lines = new TreeSet<>();
    for (Path entry : classPath) {
      if (Files.isRegularFile(entry)) {
        try (FileSystem jar = FileSystems.newFileSystem(entry)) {
          lines.addAll(ofModule(jar.getPath("/"), packages));
        }
      } else {
        lines.addAll(ofModule(entry, packages));
      }
    }
    // Unlike reflection, the compiler reads a class without the libraries that it names.
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
      files.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      JavacTask task = (JavacTask) compiler.getTask(null, files, null, null, null, null);
      Signatures signatures = new Signatures(task.getElements(), task.getTypes());
      for (String name : packages) {
        PackageElement found = task.getElements().getPackageElement(name);
        if (found != null) {
          ElementFilter.typesIn(found.getEnclosedElements())
              .forEach(type -> lines.addAll(signatures.of(type)));
        }
      }
    }
    return lines;
  }

  private static List<String> ofModule(Path root, List<String> packages) throws IOException {
    Path file = root.resolve("module-info.class");
    if (!Files.exists(file)) {
      return List.of();
    }
    ModuleDescriptor module;
    try (InputStream in = Files.newInputStream(file)) {
      module = ModuleDescriptor.read(in);
    }
    List<String> promises = new ArrayList<>();
    module.exports().stream()
        .filter(export -> !export.isQualified() && packages.contains(export.source()))
        .forEach(export -> promises.add("exports " + export.source()));
    if (!promises.isEmpty()) {
      module.requires().stream()
          .filter(other -> other.modifiers().contains(Requires.Modifier.TRANSITIVE))
          .forEach(other -> promises.add("requires transitive " + other.name()));
    }
    return promises.stream().map(promise -> "module " + module.name() + ": " + promise).toList();
  }
}
