package org.faceplate.modbus;

import static java.util.Objects.requireNonNull;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** A serial port. Only opening it loads jSerialComm and its native code. */
final class SerialWire implements Wire {
  /** The shortest wait that a POSIX terminal can make by itself. */
  private static final int SLICE_MILLIS = 100;

  private static final long POLL_NANOS = 1_000_000;

  private final SerialEndpoint endpoint;
  private @Nullable SerialPort port;

  SerialWire(SerialEndpoint endpoint) {
    this.endpoint = endpoint;
  }

  @Override
  public boolean isOpen() {
    return port != null;
  }

  @Override
  public void open(Duration timeout) throws IOException {
    String device = endpoint.device();
    // For a missing path, jSerialComm would open whatever has the same last name in /dev.
    if (device.startsWith("/") && !new File(device).exists()) {
      throw missing();
    }
    try {
      SerialPort opened = SerialPort.getCommPort(device);
      opened.setComPortParameters(
          endpoint.baud(),
          8,
          endpoint.stopBits() == 2 ? SerialPort.TWO_STOP_BITS : SerialPort.ONE_STOP_BIT,
          // A pseudo-terminal has no parity, and asking for one fails from the second opening on.
          switch (device.startsWith("/dev/pts/") ? 'N' : endpoint.parity()) {
            case 'E' -> SerialPort.EVEN_PARITY;
            case 'O' -> SerialPort.ODD_PARITY;
            default -> SerialPort.NO_PARITY;
          });
      opened.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, SLICE_MILLIS, 0);
      // Otherwise it switches off the RS-485 mode that the board's device tree has set.
      opened.disableRs485ModeControl();
      if (!opened.openPort()) {
        throw new IOException(
            endpoint.port() + " cannot be opened: " + explain(opened.getLastErrorCode()));
      }
      port = opened;
    } catch (SerialPortInvalidPortException e) {
      throw missing();
    } catch (LinkageError e) {
      throw new IOException(
          "jSerialComm's native code cannot be loaded; let the gateway's user write and run files"
              + " in the temporary folder or its home folder, and restart the gateway",
          e);
    }
  }

  private IOException missing() {
    return new IOException(
        endpoint.port() + " does not exist; plug in the adapter, or correct port");
  }

  /** Takes one of Linux's error numbers. */
  private String explain(int errno) {
    return switch (errno) {
      case 1, 13 ->
          "permission is denied; add the user "
              + System.getProperty("user.name")
              + " to the port's group, which is usually dialout";
      case 11, 16 -> "it is in use; stop the other program, or give all its sources the same port";
      case 21, 25 -> "it is no serial port; correct port";
      default ->
          "error " + errno + "; check the adapter, and that it can run at " + endpoint.line();
    };
  }

  @Override
  public void write(byte[] frame) throws IOException {
    SerialPort open = requireNonNull(port);
    // An earlier frame that is still here must never go out late, and would block this one.
    if (open.bytesAwaitingWrite() > 0) {
      open.flushIOBuffers();
    }
    if (open.writeBytes(frame, frame.length) != frame.length) {
      throw lost();
    }
  }

  @Override
  public int read(ByteBuffer into, long nanos) throws IOException {
    SerialPort open = requireNonNull(port);
    long deadline = System.nanoTime() + nanos;
    while (!Thread.currentThread().isInterrupted()) {
      long left = deadline - System.nanoTime();
      int count = open.bytesAvailable();
      if (count > 0 || (count == 0 && left >= SLICE_MILLIS * 1_000_000L)) {
        count =
            open.readBytes(into.array(), into.remaining(), into.arrayOffset() + into.position());
      }
      if (count < 0) {
        throw lost();
      }
      if (count > 0 || left <= 0) {
        into.position(into.position() + count);
        return count;
      }
      LockSupport.parkNanos(Math.min(left, POLL_NANOS));
    }
    throw new InterruptedIOException("the source was closed");
  }

  /** Lets go at once, or Linux would give the adapter another name when it returns. */
  private IOException lost() {
    close();
    return new IOException(endpoint.port() + " has stopped working; plug the adapter in again");
  }

  @Override
  public void close() {
    SerialPort open = port;
    port = null;
    if (open != null) {
      // Closing waits for unsent bytes.
      open.flushIOBuffers();
      open.closePort();
    }
  }
}
