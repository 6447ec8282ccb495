package org.faceplate.lines.linux;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Memory that the kernel reads and fills in. JNA's own structures reflect at every call. */
final class Struct {
  private Struct() {}

  static ByteBuffer allocate(int size) {
    return ByteBuffer.allocateDirect(size).order(ByteOrder.nativeOrder());
  }

  static String name(ByteBuffer struct, int offset) {
    byte[] bytes = new byte[Uapi.NAME_SIZE];
    struct.get(offset, bytes);
    return new String(bytes, UTF_8).split("\0", -1)[0];
  }

  /** Writes as much of a name as leaves room for its final zero. */
  static void putName(ByteBuffer struct, int offset, String name) {
    byte[] bytes = name.getBytes(UTF_8);
    struct.put(offset, bytes, 0, Math.min(bytes.length, Uapi.NAME_SIZE - 1));
  }
}
