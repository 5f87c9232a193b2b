package org.coreep.examples.markov

import java.io.ByteArrayOutputStream
import java.io.PrintStream
import org.assertj.core.api.Assertions.assertThat
import org.assertj.core.api.Assertions.assertThatIllegalArgumentException
import org.assertj.core.api.Assertions.withinPercentage
import org.junit.jupiter.api.Test

class MarkovChainTest {
  private val urn = ehrenfestUrn(10)
  private val binomial = listOf(1, 10, 45, 120, 210, 252, 210, 120, 45, 10, 1).map { it / 1024.0 }
  private val rounding = withinPercentage(1e-8)

  @Test
  fun `the urn's distribution is binomial, and its return times are the reciprocals`() {
    for (state in urn.states) {
      assertThat(urn.stationary[state]).isCloseTo(binomial[state], rounding)
      assertThat(urn.meanFirstPassage(state, state)).isCloseTo(1 / binomial[state], rounding)
    }
  }

  @Test
  fun `passage times are those of a birth and death chain`() {
    fun stepsUp(k: Int) = binomial.take(k + 1).sum() / (binomial[k] * (10 - k) / 10)
    for (to in urn.states) {
      for (from in 0..<to) {
        val steps = (from..<to).sumOf(::stepsUp)
        assertThat(urn.meanFirstPassage(from, to)).isCloseTo(steps, rounding)
        assertThat(urn.meanFirstPassage(10 - from, 10 - to)).isCloseTo(steps, rounding)
      }
    }
  }

  @Test
  fun `a chain that it cannot describe is refused`() {
    fun assertRefused(cause: String, step: (Int, Int) -> Double) {
      assertThatIllegalArgumentException()
        .isThrownBy { MarkovChain(4, step) }
        .withMessageContaining(cause)
    }
    assertRefused("not a distribution") { _, _ -> 0.3 }
    assertRefused("2 closed classes") { from, to -> if (from / 2 == to / 2) 0.5 else 0.0 }
    assertRefused("transient") { _, to -> if (to < 2) 0.5 else 0.0 }
  }

  @Test
  fun `the program prints its table`() {
    val printed = ByteArrayOutputStream()
    val console = System.out
    System.setOut(PrintStream(printed))
    try {
      main()
    } finally {
      System.setOut(console)
    }
    // One step from empty always leads to one ball, so the way back takes 2^10 − 1.
    assertThat(printed.toString()).hasLineCount(12).containsPattern("1 +0.009766 +1.000 +1023.000")
  }
}
