package org.faceplate.lines.linux;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;

/** Chips as files that hold their labels, for the failures that gpio-sim cannot give. */
final class FakeKernel implements Kernel {
  static final String FORBIDDEN = "forbidden";

  final Map<Integer, String> descriptors = new HashMap<>();
  final Map<Integer, Integer> failingRequests = new HashMap<>();
  boolean hasInterrupts = true;
  boolean hasBells = true;
  int closes;

  private final Semaphore rung = new Semaphore(0);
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
    rung.acquireUninterruptibly();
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
    return add("bell");
  }

  @Override
  public void ring(int bell) {
    rung.release();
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
