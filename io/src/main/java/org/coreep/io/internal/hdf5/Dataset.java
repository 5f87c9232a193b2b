package org.coreep.io.internal.hdf5;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.coreep.io.internal.Malformed;
import org.coreep.io.internal.NumberStream;
import org.coreep.io.internal.Shape;
import org.coreep.io.internal.Target;
import org.coreep.io.internal.Tile;
import org.coreep.io.internal.Variable;

/**
 * An array of up to two dimensions, seen as MATLAB sees it: HDF5's last dimension, which varies
 * fastest, counts the rows.
 */
public final class Dataset {
  private static final int COMPACT = 0;
  private static final int CONTIGUOUS = 1;
  private static final int CHUNKED = 2;

  private final Hdf5File file;
  private final Node node;
  private final Datatype type;
  private final Filters filters;
  private final int rank;
  private final Shape shape;
  private final int storage;
  private long address;
  private byte[] compactData = {};
  private long chunkHeight = 1;
  private long chunkWidth = 1;

  Dataset(Hdf5File file, Node node) throws Malformed {
    this.file = file;
    this.node = node;
    type = Datatype.read(node.datatype());
    Fields space = node.required(Node.DATASPACE, "a dataset without a shape");
    int version = space.u8();
    rank = space.u8();
    if (rank > 2) {
      throw Variable.notTwoDimensional(rank);
    }
    space.skip(version == 1 ? 6 : 2);
    long columns = rank == 2 ? space.u64() : 1;
    shape = new Shape(rank > 0 ? space.u64() : 1, columns, type.field());
    storage = readLayout(node.required(Node.LAYOUT, "a dataset without data"));
    Fields pipeline = node.message(Node.FILTERS).orElse(null);
    filters = pipeline == null ? new Filters(List.of()) : Filters.read(pipeline);
  }

  private int readLayout(Fields layout) throws Malformed {
    int version = layout.u8();
    boolean old = version < 3;
    int sides = old ? layout.u8() : 0;
    int kind = layout.u8();
    if (version > 3 || kind > CHUNKED) {
      throw Fields.unsupported("layout " + kind + " of version " + version);
    }
    layout.skip(old ? 5 : kind == CHUNKED ? 1 : 0);
    if (kind == COMPACT) {
      long length = old ? layout.skip(4L * sides).u32() : layout.u16();
      Fields data = layout.take(length);
      compactData = new byte[data.remaining()];
      data.buffer(length).get(compactData);
    } else {
      address = layout.u64();
    }
    if (kind == CHUNKED) {
      chunkWidth = rank == 2 ? layout.u32() : 1;
      chunkHeight = layout.u32();
      if ((int) chunkWidth <= 0 || (int) chunkHeight <= 0 || layout.u32() != type.bytes()) {
        throw Fields.damaged("the shape of the chunks does not fit the dataset");
      }
    }
    return kind;
  }

  public Shape shape() {
    return shape;
  }

  public long entries() {
    return shape.rows() * shape.columns();
  }

  public NumberStream numbers(InputStream in, long entries) {
    return new NumberStream(in, type.part(), type.order(), entries * Shape.parts(type.field()));
  }

  /** The stored tiles, by columns; the rest is zero. Each is known to lie within the file. */
  public List<Chunk> chunks() throws IOException {
    if ((shape.rows() | shape.columns()) >>> 31 != 0) {
      throw new Malformed("a " + shape + " is too large");
    }
    if (entries() == 0) {
      return List.of();
    }
    if (storage == CHUNKED) {
      return indexedChunks();
    }
    long bytes = shape.bytes(type.part().bytes());
    if (storage == CONTIGUOUS ? !file.holds(address, bytes) : compactData.length < bytes) {
      throw shape.tooShort();
    }
    Tile all = new Tile(0, 0, (int) shape.rows(), (int) shape.columns());
    return List.of(new Chunk(all, address, bytes, -1));
  }

  private List<Chunk> indexedChunks() throws IOException {
    List<Chunk> chunks = new ArrayList<>();
    if (address != Hdf5File.UNDEFINED) {
      file.walk(address, 16 + Long.BYTES * rank, (key, at) -> add(chunks, key, at));
    }
    long down = (shape.rows() + chunkHeight - 1) / chunkHeight;
    long across = (shape.columns() + chunkWidth - 1) / chunkWidth;
    if (chunks.size() < down * across && !fillsWithZero()) {
      throw Fields.unsupported("a fill value other than zero");
    }
    return chunks;
  }

  private void add(List<Chunk> chunks, Fields key, long at) throws IOException {
    long bytes = key.u32();
    long skippedFilters = key.u32();
    long column = rank == 2 ? key.u64() : 0;
    long row = key.u64();
    Tile last = chunks.isEmpty() ? new Tile(0, -1, 0, 0) : chunks.get(chunks.size() - 1).tile();
    if ((row | column) < 0
        || row >= shape.rows()
        || column >= shape.columns()
        || row % chunkHeight != 0
        || column % chunkWidth != 0
        || column < last.column()
        || (column == last.column() && row <= last.row())) {
      throw Fields.damaged("a chunk is out of place");
    }
    if (!file.holds(at, bytes)
        || chunkHeight * chunkWidth > filters.mostBytesFrom(bytes) / type.bytes()) {
      throw shape.tooShort();
    }
    Tile tile = new Tile((int) row, (int) column, (int) chunkHeight, (int) chunkWidth);
    chunks.add(new Chunk(tile, at, bytes, skippedFilters));
  }

  private boolean fillsWithZero() throws Malformed {
    Fields fill = node.message(Node.FILL_VALUE).orElse(null);
    if (fill == null) {
      return true;
    }
    // What follows the flags is the value's length, and the value.
    fill.skip(fill.u8() < 3 ? 3 : 1);
    fill.skip(Math.min(Integer.BYTES, fill.remaining()));
    while (fill.remaining() > 0) {
      if (fill.u8() != 0) {
        return false;
      }
    }
    return true;
  }

  /** All entries of a chunk, also those beyond the dataset's edge. */
  public InputStream open(Chunk chunk, Target target) throws IOException {
    if (storage == COMPACT) {
      return new ByteArrayInputStream(compactData);
    }
    InputStream stored = file.stream(chunk.address(), chunk.bytes());
    return filters.undo(stored, chunk.skippedFilters(), type.bytes(), target);
  }

  /** The chunks of a vector, one after the other. */
  public InputStream openVector(Target target) throws IOException {
    List<Chunk> chunks = chunks();
    long next = 0;
    for (Chunk chunk : chunks) {
      Tile tile = chunk.tile();
      if (tile.row() + (long) tile.column() != next || Math.min(tile.height(), tile.width()) > 1) {
        throw Fields.damaged("a vector has gaps");
      }
      next += tile.entries();
    }
    return new Joined(chunks, chunk -> open(chunk, target));
  }
}
