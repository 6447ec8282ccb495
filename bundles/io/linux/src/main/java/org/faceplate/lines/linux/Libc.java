package org.faceplate.lines.linux;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import com.sun.jna.Pointer;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Set;
import org.faceplate.spi.gpio.DeviceFiles;

/** The real kernel, through JNA's direct mapping, which neither reflects nor allocates. */
final class Libc implements Kernel {
  private static final Set<String> PROCESSORS =
      Set.of("x86", "x86-64", "arm", "armel", "aarch64", "riscv64");

  private static int users;

  private Libc() {}

  /** The C functions. They are bound only while in use, since bound ones pin the class loader. */
  private static final class C {
    static native int open(String path, int flags);

    // The kernel reads 32 bits of the request, so an int serves on every word size.
    static native int ioctl(int descriptor, int request, ByteBuffer argument);

    static native int poll(ByteBuffer descriptors, NativeLong count, int timeout);

    static native NativeLong read(int descriptor, ByteBuffer into, NativeLong size);

    static native NativeLong write(int descriptor, ByteBuffer from, NativeLong size);

    static native int eventfd(int count, int flags);

    static native int close(int descriptor);

    static native String strerror(int errno);
  }

  static synchronized Kernel load() throws IOException {
    if (!Platform.isLinux() || !PROCESSORS.contains(Platform.ARCH)) {
      throw new IOException(
          "these lines need Linux on x86, ARM or RISC-V, and this is "
              + Platform.RESOURCE_PREFIX
              + "; use faceplate.bus.sim here");
    }
    if (users == 0) {
      // The JVM keeps libc loaded, and an open handle would keep a thread of JNA's alive.
      try (NativeLibrary libc = NativeLibrary.getInstance(Platform.C_LIBRARY_NAME)) {
        Native.register(C.class, libc);
      } catch (LinkageError e) {
        throw DeviceFiles.nativeCodeFails("JNA", "jna.tmpdir", e);
      }
    }
    users++;
    return new Libc();
  }

  @Override
  public int open(Path device) throws Failure {
    return checked(C.open(device.toString(), Uapi.O_RDWR | Uapi.O_CLOEXEC));
  }

  @Override
  public void ioctl(int descriptor, int request, ByteBuffer argument) throws Failure {
    checked(C.ioctl(descriptor, request, argument));
  }

  @Override
  public void poll(ByteBuffer descriptors) throws Failure {
    checked(C.poll(descriptors, new NativeLong(descriptors.capacity() / Uapi.POLL_SIZE), -1));
  }

  @Override
  public void read(int descriptor, ByteBuffer into) throws Failure {
    checked(C.read(descriptor, into, new NativeLong(into.capacity())).intValue());
  }

  @Override
  public int bell() throws Failure {
    return checked(C.eventfd(0, Uapi.O_CLOEXEC));
  }

  @Override
  public long addressOf(ByteBuffer buffer) {
    long address = Pointer.nativeValue(Native.getDirectBufferPointer(buffer));
    // The kernel wants 64 bits, and on 32 a high address must not get a sign.
    return Native.POINTER_SIZE == Long.BYTES ? address : address & 0xFFFF_FFFFL;
  }

  @Override
  public void ring(int bell) {
    C.write(bell, Struct.allocate(Long.BYTES).putLong(0, 1), new NativeLong(Long.BYTES));
  }

  @Override
  public void close(int descriptor) {
    C.close(descriptor);
  }

  @Override
  public void close() {
    synchronized (Libc.class) {
      if (--users == 0) {
        Native.unregister(C.class);
      }
    }
  }

  private static int checked(int result) throws Failure {
    if (result < 0) {
      int errno = Native.getLastError();
      throw new Failure(errno, C.strerror(errno));
    }
    return result;
  }
}
