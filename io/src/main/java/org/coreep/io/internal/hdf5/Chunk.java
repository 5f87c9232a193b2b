package org.coreep.io.internal.hdf5;

import org.coreep.io.internal.Tile;

/** A stored tile of a dataset, with a bit set for each filter that was left out of it. */
public record Chunk(Tile tile, long address, long bytes, long skippedFilters) {}
