package org.coreep.examples.markov

import kotlin.math.abs
import org.coreep.CoreEp
import org.coreep.Kind
import org.coreep.Matrix
import org.coreep.Options

/**
 * The long-run behaviour of a chain in which every state can reach every other. All of it follows
 * from G, the group inverse of A = I − P, even for a periodic chain, whose powers never converge.
 *
 * @param step the chance P of going from one state to another in one step
 */
class MarkovChain(size: Int, step: (from: Int, to: Int) -> Double) {
  val states = 0..<size

  private val a = Array(size) { i -> DoubleArray(size) { j -> identity(i, j) - step(i, j) } }

  init {
    for (i in states) {
      require(abs(a[i].sum()) < 1e-12 && states.all { step(i, it) >= 0 }) {
        "the chances of the steps from state $i are not a distribution"
      }
    }
  }

  private val inverse = CoreEp.inverse(Matrix.ofRows(a), Options.defaults().withKind(Kind.GROUP))
  private val g = inverse.matrix().toRows()

  /** The share of time spent in each state, π. Each row of I − A G is π. */
  val stationary = DoubleArray(size) { j -> identity(0, j) - states.sumOf { a[0][it] * g[it][j] } }

  init {
    val report = inverse.report()
    require(report.rank() == size - 1) { "the chain has ${size - report.rank()} closed classes" }
    require(stationary.all { it > report.errorEstimate() }) {
      "a state is transient, or too rare to be told from one"
    }
  }

  /** The mean number of steps to the first visit, or from a state to itself to the first return. */
  fun meanFirstPassage(from: Int, to: Int) =
    (identity(from, to) - g[from][to] + g[to][to]) / stationary[to]
}

private fun identity(i: Int, j: Int) = if (i == j) 1.0 else 0.0

/** Two urns, and at each step one ball changes sides. A state counts the balls on the left. */
fun ehrenfestUrn(balls: Int) =
  MarkovChain(balls + 1) { from, to ->
    when (to) {
      from - 1 -> from.toDouble() / balls
      from + 1 -> (balls - from).toDouble() / balls
      else -> 0.0
    }
  }

fun main() {
  val urn = ehrenfestUrn(balls = 10)
  println("balls  share of time  steps from empty  steps to empty")
  for (state in urn.states) {
    val there = urn.meanFirstPassage(from = 0, to = state)
    val back = urn.meanFirstPassage(from = state, to = 0)
    println("%5d %14.6f %17.3f %15.3f".format(state, urn.stationary[state], there, back))
  }
}
