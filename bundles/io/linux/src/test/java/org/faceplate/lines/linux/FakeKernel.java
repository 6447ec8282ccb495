package org.faceplate.lines.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Semaphore;

/** Chips as files that hold their labels, for the failures that gpio-sim cannot give. */
final class FakeKernel implements Kernel {
  static final String FORBIDDEN = "forbidden";

  final Map<Integer, String> descriptors = new HashMap<>();
  final Map<Integer, Integer> failingRequests = new HashMap<>();
  final List<ByteBuffer> buffers = new ArrayList<>();
  final List<String> spi = new ArrayList<>();
  boolean hasInterrupts = true;
  boolean hasBells = true;
  int closes;

  private final Map<Integer, Semaphore> bells = new ConcurrentHashMap<>();
  private int next = 3;

  @Override
  public int open(Path device) throws Failure {
    String label;
    try {
      label = Files.readString(device);
    } catch (IOException e) {
      throw new Failure(Uapi.ENOENT, "No such file or directory");
    }
    if (label.equals(FORBIDDEN)) {
      throw new Failure(Uapi.EACCES, "Permission denied");
    }
    return add(label);
  }

  @Override
  public void ioctl(int descriptor, int request, ByteBuffer argument) throws Failure {
    if (failingRequests.containsKey(request)) {
      throw new Failure(failingRequests.get(request), "errno " + failingRequests.get(request));
    }
    if (request == Uapi.GET_CHIP_INFO) {
      Struct.putName(argument, Uapi.CHIP_INFO_LABEL, descriptors.get(descriptor));
      argument.putInt(Uapi.CHIP_INFO_LINES, 8);
    } else if (request == Uapi.SPI_SET_MODE) {
      spi.add("mode " + argument.getInt(0));
    } else if (request == Uapi.SPI_ONE_MESSAGE) {
      byte[] sent = new byte[argument.getInt(Uapi.SPI_TRANSFER_LEN)];
      buffers.get((int) argument.getLong(Uapi.SPI_TRANSFER_TX_BUF)).get(0, sent);
      buffers.get((int) argument.getLong(Uapi.SPI_TRANSFER_RX_BUF)).put(0, (byte) 0x80);
      spi.add(
          HexFormat.of().formatHex(sent) + " at " + argument.getInt(Uapi.SPI_TRANSFER_SPEED_HZ));
    } else if (request == Uapi.GET_LINE) {
      long flags = argument.getLong(Uapi.REQUEST_ATTRS + Uapi.ATTRIBUTE_VALUE);
      if (!hasInterrupts && (flags & Uapi.FLAG_EDGE_FALLING) != 0) {
        throw new Failure(6, "No such device or address");
      }
      argument.putInt(Uapi.REQUEST_FD, add("lines of " + descriptors.get(descriptor)));
    }
  }

  @Override
  public void poll(ByteBuffer watched) {
    bells.get(watched.getInt(Uapi.POLL_SIZE + Uapi.POLL_FD)).acquireUninterruptibly();
  }

  @Override
  public void read(int descriptor, ByteBuffer into) {
    throw new AssertionError("no event is waiting");
  }

  @Override
  public int bell() throws Failure {
    if (!hasBells) {
      throw new Failure(24, "Too many open files");
    }
    int bell = add("bell");
    bells.put(bell, new Semaphore(0));
    return bell;
  }

  @Override
  public long addressOf(ByteBuffer buffer) {
    buffers.add(buffer);
    return buffers.size() - 1L;
  }

  @Override
  public void ring(int bell) {
    bells.get(bell).release();
  }

  @Override
  public void close(int descriptor) {
    if (descriptors.remove(descriptor) == null) {
      throw new AssertionError(descriptor + " is not open");
    }
  }

  @Override
  public void close() {
    closes++;
  }

  private int add(String what) {
    descriptors.put(next, what);
    return next++;
  }
}
