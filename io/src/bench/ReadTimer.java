import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.coreep.Engine;
import org.coreep.NativeMatrix;
import org.coreep.io.MatrixFiles;
import org.coreep.io.MatrixSource;
import org.coreep.io.ReadOptions;

/**
 * The Java half of scripts/bench-files. For each path on standard input, it reads that file and
 * prints the seconds taken and the last entry of the first row.
 */
final class ReadTimer {
  private ReadTimer() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader paths =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    // Without a cache, each reading pays for fresh memory, as NumPy's does.
    try (Engine engine = Engine.builder().cacheLimit(0).build()) {
      for (String path = paths.readLine(); path != null; path = paths.readLine()) {
        MatrixSource source = MatrixSource.of(Path.of(path));
        long start = System.nanoTime();
        try (NativeMatrix matrix =
            MatrixFiles.read(source, ReadOptions.defaults(), engine).matrix()) {
          double seconds = (System.nanoTime() - start) / 1e9;
          System.out.println(seconds + " " + matrix.real(0, matrix.columns() - 1));
        }
      }
    }
  }
}
