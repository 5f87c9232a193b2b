package org.coreep.internal.rank;

import org.coreep.internal.dense.Scaled;
import org.jspecify.annotations.Nullable;

/** A result, with the ranks of the powers if it rests on them. */
public record Estimated(Scaled value, int rank, @Nullable Ranks ranks, ErrorEstimate error) {}
