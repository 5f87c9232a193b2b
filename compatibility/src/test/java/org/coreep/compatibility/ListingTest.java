package org.coreep.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edits a small library, and sees whether its listing loses a line. */
class ListingTest {
  private static final String MODULE = "module m { requires transitive java.sql; exports p; }";
  private static final String SOURCE =
      """
      package p;
      public class Api extends Base implements Cloneable {
        public static final int LIMIT = 1;
        public Api() {}
        public static void make(int... sizes) {}
        public java.util.List<String> names() { return null; }
        protected void read() throws java.io.IOException {}
        public <T extends Number> void take(T value) {}
        public enum Colour { RED, GREEN }
        public record Size(int rows, int columns) {}
        public interface Listener { void hear(); }
        public abstract static class Open { protected Open() {} }
        public abstract static class Closed { Closed() {} }
        public static class Plain {}
      }
      class Base { public void inherited() {} }
      """;

  private static Set<String> released;

  @BeforeAll
  static void release(@TempDir Path folder) throws IOException {
    released = listing(folder, MODULE, SOURCE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public static class Plain   | static class Plain                   | Plain
          public static class Plain   | public static final class Plain      | Plain
          public static class Plain   | public abstract static class Plain   | Plain
          public interface Listener   | public interface Listener<T>         | Listener
          implements Cloneable        | ''                                   | Cloneable
          public Api()                | protected Api()                      | new()
          public void inherited() {}  | ''                                   | inherited
          public static void make     | public void make                     | make
          int... sizes                | int[] sizes                          | make
          protected void read         | protected final void read            | read
          throws java.io.IOException  | ''                                   | read
          names()                     | names() throws Exception             | names
          List<String>                | List<Object>                         | names
          T extends Number            | T extends Integer                    | take
          LIMIT = 1                   | LIMIT = 2                            | LIMIT
          RED, GREEN                  | RED                                  | GREEN
          RED, GREEN                  | GREEN, RED                           | GREEN
          int rows, int columns       | int columns, int rows                | Size
          void hear();                | void hear(); void see();             | Listener
          interface Listener          | interface Listener extends Runnable  | Listener
          protected Open() {}         | protected Open() {} abstract void f(); | Open
          exports p;                  | ''                                   | exports p
          exports p;                  | exports p to java.sql;               | exports p
          requires transitive         | requires                             | java.sql
          """)
  void aBreakLosesALine(String before, String after, String culprit, @TempDir Path folder)
      throws IOException {
    assertThat(lost(before, after, folder)).anyMatch(line -> line.contains(culprit));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          public Api() {}       | public Api() {} public Api(int size) {} public class More {}
          public Api() {}       | public Api() {} public void inherited() {}
          implements Cloneable  | implements Cloneable, java.io.Serializable
          protected void read   | protected synchronized void read
          Base                  | Renamed
          RED, GREEN            | RED, GREEN, BLUE {}
          void hear();          | void hear(); default void see() {}
          Closed() {}           | Closed() {} public abstract void f();
          """)
  void anAdditionOrAHiddenChangeLosesNone(String before, String after, @TempDir Path folder)
      throws IOException {
    assertThat(lost(before, after, folder)).isEmpty();
  }

  private static List<String> lost(String before, String after, Path folder) throws IOException {
    assertThat(MODULE + SOURCE).contains(before);
    Set<String> edited =
        listing(folder, MODULE.replace(before, after), SOURCE.replace(before, after));
    return released.stream().filter(line -> !edited.contains(line)).toList();
  }

  private static Set<String> listing(Path folder, String module, String source) throws IOException {
    Path classes = folder.resolve("classes");
    String[] arguments = {
      "-proc:none",
      "-d",
      classes.toString(),
      Files.writeString(folder.resolve("module-info.java"), module).toString(),
      Files.writeString(folder.resolve("Api.java"), source).toString()
    };
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
    return Listing.of(List.of(classes), List.of("p"));
  }
}
