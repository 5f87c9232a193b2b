package org.coreep.nativeconfig;

import java.util.List;
import org.bytedeco.javacpp.Loader;
import org.coreep.nativeconfig.internal.ThreadCount;
import org.jspecify.annotations.Nullable;

/** Turns a failed load into something to do. */
final class LoadAdvice {
  private static final List<String> PLATFORMS =
      List.of("linux-x86_64", "linux-arm64", "macosx-arm64", "windows-x86_64");
  private static final String OTHER_BLAS = ThreadCount.OTHER_BLAS;

  private LoadAdvice() {}

  static String forThisHost(Throwable failure) {
    String platform = Loader.getPlatform();
    String binding =
        "org/bytedeco/openblas/" + platform + "/" + System.mapLibraryName("jniopenblas");
    boolean present = OpenBlas.class.getClassLoader().getResource(binding) != null;
    return "OpenBLAS could not be loaded on "
        + platform
        + " ("
        + failure
        + "): "
        + remedy(platform, present, System.getProperty(OTHER_BLAS));
  }

  static String remedy(String platform, boolean binariesPresent, @Nullable String otherBlas) {
    if (!binariesPresent && !PLATFORMS.contains(platform)) {
      return "run on one of the supported platforms, " + String.join(", ", PLATFORMS);
    }
    if (!binariesPresent) {
      return "add org.bytedeco:openblas and org.bytedeco:javacpp with the classifier "
          + platform
          + " to the class path; on the module path, also pass --add-modules ALL-MODULE-PATH";
    }
    if (otherBlas != null) {
      return "put " + otherBlas + " on java.library.path, or unset " + OTHER_BLAS;
    }
    return "its binaries are unpacked into ~/.javacpp/cache, so delete that folder if it is"
        + " damaged, or set -Dorg.bytedeco.javacpp.cachedir to a writable folder that allows"
        + " execution; Linux also needs glibc, not musl";
  }
}
