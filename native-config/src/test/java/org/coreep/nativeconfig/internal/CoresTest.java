package org.coreep.nativeconfig.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class CoresTest {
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
}
