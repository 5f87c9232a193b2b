package org.coreep.nativeconfig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Map;
import org.bytedeco.openblas.global.openblas_full;
import org.junit.jupiter.api.Test;

class OpenBlasTest {
  @Test
  void describesTheLoadedLibrary() {
    OpenBlas.Info info = OpenBlas.info();
    assertThat(info.version()).startsWith("0.3.31");
    assertThat(info.kernel()).isNotBlank();
    assertThat(info.configuration()).contains("MAX_THREADS=64");
  }

  @Test
  void aLoneComputationGetsTheReportedThreads() {
    int reported = OpenBlas.info().threads();
    try (Admission admission = Admission.enter()) {
      admission.beforeNativeCall();
      assertThat(openblas_full.openblas_get_num_threads()).isEqualTo(reported);
    }
  }

  @Test
  void aClosedAdmissionAllowsNoCall() {
    Admission admission = Admission.enter();
    admission.close();
    admission.close();
    assertThatThrownBy(admission::beforeNativeCall).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void neverUsesMoreCoresThanTheJvmTheMachineOrTheLibraryHas() {
    assertThat(Cores.usable(2, 32)).isEqualTo(2);
    assertThat(Cores.usable(8, 2)).isEqualTo(2);
    assertThat(Cores.usable(8, 0)).isEqualTo(8);
    assertThat(Cores.usable(96, 128)).isEqualTo(64);
  }

  @Test
  void theEnvironmentCanOnlyLowerTheThreads() {
    assertThat(Cores.blasThreads(8, Map.of())).isEqualTo(8);
    assertThat(Cores.blasThreads(8, Map.of("OMP_NUM_THREADS", "3"))).isEqualTo(3);
    assertThat(Cores.blasThreads(8, Map.of("OPENBLAS_NUM_THREADS", "2", "OMP_NUM_THREADS", "3")))
        .isEqualTo(2);
    assertThat(Cores.blasThreads(8, Map.of("OPENBLAS_NUM_THREADS", "99"))).isEqualTo(8);
    assertThat(Cores.blasThreads(8, Map.of("OPENBLAS_NUM_THREADS", "0"))).isEqualTo(8);
    assertThat(Cores.blasThreads(8, Map.of("OPENBLAS_NUM_THREADS", "many"))).isEqualTo(8);
  }

  @Test
  void eachFailedLoadHasItsRemedy() {
    assertThat(LoadAdvice.remedy("linux-ppc64le", false, null))
        .contains("supported", "linux-arm64");
    assertThat(LoadAdvice.remedy("macosx-arm64", false, null)).contains("classifier macosx-arm64");
    assertThat(LoadAdvice.remedy("linux-x86_64", true, "mkl_rt"))
        .contains("mkl_rt", "java.library.path");
    assertThat(LoadAdvice.forThisHost(new UnsatisfiedLinkError("bad mapping")))
        .contains("bad mapping", "cachedir");
  }
}
