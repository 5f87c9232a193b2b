package org.coreep.io.internal.hdf5;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.coreep.io.internal.Malformed;

/** A group or a dataset: the messages of a version 1 object header. */
public final class Node {
  static final int DATASPACE = 1;
  static final int DATATYPE = 3;
  static final int FILL_VALUE = 5;
  static final int LAYOUT = 8;
  static final int FILTERS = 11;

  private static final int ATTRIBUTE = 12;
  private static final int CONTINUATION = 16;
  private static final int SYMBOL_TABLE = 17;
  private static final int SHARED_FLAG = 2;
  private static final int SYMBOL_BYTES = 40;
  private static final int LONGEST_HEADER = 1 << 23;

  private record Attribute(Fields type, Fields value) {}

  private final Hdf5File file;
  private final Map<Integer, Fields> messages = new HashMap<>();
  private final Map<String, Attribute> attributes = new HashMap<>();

  Node(Hdf5File file, long address) throws IOException {
    this.file = file;
    Fields prefix = file.at(address, 16);
    if (prefix.u8() != 1) {
      throw Fields.unsupported("an object header that is not of version 1");
    }
    Deque<Fields> blocks = new ArrayDeque<>();
    blocks.add(file.at(address + 16, prefix.skip(7).u32()));
    for (long total = 0; !blocks.isEmpty(); ) {
      Fields block = blocks.remove();
      while (block.remaining() >= 8) {
        int type = block.u16();
        int length = block.u16();
        boolean shared = (block.u8() & SHARED_FLAG) != 0;
        Fields message = block.skip(3).take(length);
        if (shared) {
          throw Fields.unsupported("a shared message");
        } else if (type == CONTINUATION) {
          blocks.add(file.at(message.u64(), message.u64()));
          total += blocks.getLast().remaining();
          if (total > LONGEST_HEADER) {
            throw Fields.damaged("an object header has no end");
          }
        } else if (type == ATTRIBUTE) {
          addAttribute(message);
        } else {
          messages.put(type, message);
        }
      }
    }
  }

  private void addAttribute(Fields message) throws Malformed {
    int version = message.u8();
    long[] lengths = {message.skip(1).u16(), message.u16(), message.u16()};
    for (int i = 0; i < lengths.length && version == 1; i++) {
      lengths[i] = Fields.padded(lengths[i]);
    }
    String name = message.skip(version == 3 ? 1 : 0).take(lengths[0]).text();
    attributes.put(name, new Attribute(message.take(lengths[1]), message.skip(lengths[2])));
  }

  public boolean isGroup() {
    return !messages.containsKey(LAYOUT);
  }

  /** The names and addresses in a group. */
  public Map<String, Long> members() throws IOException {
    Fields table = required(SYMBOL_TABLE, "a group without a symbol table");
    long tree = table.u64();
    Fields heap = file.at(table.u64(), 32).expect("HEAP").skip(4);
    long nameBytes = heap.u64();
    Fields names = file.at(heap.skip(8).u64(), nameBytes);
    Map<String, Long> members = new LinkedHashMap<>();
    file.walk(
        tree,
        Long.BYTES,
        (key, address) -> {
          int count = file.at(address, 8).expect("SNOD").skip(2).u16();
          Fields symbols = file.at(address + 8, (long) count * SYMBOL_BYTES);
          for (int i = 0; i < count; i++) {
            Fields symbol = symbols.take(SYMBOL_BYTES);
            if (members.put(names.copy().skip(symbol.u64()).text(), symbol.u64()) != null) {
              throw Fields.damaged("a group has a name twice");
            }
          }
        });
    return members;
  }

  public boolean holdsReferences() throws Malformed {
    return Datatype.classOf(datatype()) == Datatype.REFERENCE;
  }

  public Dataset dataset() throws Malformed {
    return new Dataset(file, this);
  }

  /** The value of an attribute that is one integer. */
  public OptionalLong number(String name) throws Malformed {
    Attribute attribute = attributes.get(name);
    if (attribute == null) {
      return OptionalLong.empty();
    }
    Datatype type = Datatype.read(attribute.type.copy());
    return OptionalLong.of(
        (long) type.part().get(attribute.value.copy().buffer(type.bytes()).order(type.order())));
  }

  /** The value of an attribute that is one string. */
  public Optional<String> text(String name) throws IOException {
    Attribute attribute = attributes.get(name);
    if (attribute == null) {
      return Optional.empty();
    }
    Fields value = attribute.value.copy();
    if (Datatype.classOf(attribute.type) == Datatype.VARIABLE_LENGTH) {
      return Optional.of(heapObject(value.skip(4).u64(), value.u32()).text());
    }
    return Optional.of(value.take(attribute.type.copy().skip(4).u32()).text().strip());
  }

  /** Where h5py keeps a string, unless told to fix its length. */
  private Fields heapObject(long heap, long index) throws IOException {
    Fields objects = file.at(heap, file.at(heap, 16).expect("GCOL").skip(4).u64()).skip(16);
    while (objects.u16() != index) {
      objects.skip(Fields.padded(objects.skip(6).u64()));
    }
    return objects.take(objects.skip(6).u64());
  }

  Fields datatype() throws Malformed {
    return required(DATATYPE, "a dataset without a type");
  }

  Optional<Fields> message(int type) {
    return Optional.ofNullable(messages.get(type)).map(Fields::copy);
  }

  Fields required(int type, String otherwise) throws Malformed {
    return message(type).orElseThrow(() -> Fields.unsupported(otherwise));
  }
}
