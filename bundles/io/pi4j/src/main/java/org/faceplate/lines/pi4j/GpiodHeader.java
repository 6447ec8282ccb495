package org.faceplate.lines.pi4j;

import com.pi4j.boardinfo.util.BoardInfoHelper;
import com.pi4j.library.gpiod.internal.GpioDContext;
import com.pi4j.library.gpiod.internal.GpioDException;
import com.pi4j.library.gpiod.internal.GpioLine;
import com.pi4j.library.gpiod.internal.GpioLineEvent;
import com.pi4j.library.gpiod.internal.LineRequestFlag;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.faceplate.spi.gpio.DeviceFiles;
import org.faceplate.spi.gpio.PinRequest;

/**
 * The header through Pi4J's gpiod binding. The DigitalOutput and DigitalInput above that binding
 * have no open drain, never release a line, share one context among all buses, allocate at every
 * change, and can lose their listener's thread at start.
 */
final class GpiodHeader implements Header {
  private static final String NAME = "the Pi's GPIO chip";

  private final GpioDContext context;
  private final GpioLineEvent event;

  private GpiodHeader(GpioDContext context) {
    this.context = context;
    event = context.openLineEvent();
  }

  static Header open() throws IOException {
    HostBoard.here().requireUsable(BoardInfoHelper::runningOnRaspberryPi);
    // gpiod opens every chip while it looks for the Pi's.
    for (Path chip : DeviceFiles.gpioChips(Path.of("/dev"))) {
      if (!Files.isReadable(chip) || !Files.isWritable(chip)) {
        throw DeviceFiles.denied(chip, "gpio");
      }
    }
    try {
      GpioDContext context = new GpioDContext();
      context.initialize();
      return new GpiodHeader(context);
    } catch (LinkageError e) {
      throw DeviceFiles.nativeCodeFails("Pi4J", "java.io.tmpdir", e);
    } catch (GpioDException | IllegalStateException e) {
      throw new IOException(
          "Pi4J finds no GPIO chip labelled pinctrl (" + e.getMessage() + ")" + HostBoard.ELSEWHERE,
          e);
    }
  }

  @Override
  public void requireFree(PinRequest request) throws IOException {
    GpioLine line;
    try {
      line = context.getOrOpenLine(request.line());
    } catch (GpioDException e) {
      throw request.missing(NAME);
    }
    if (line.isUsed()) {
      throw request.busy(NAME, Objects.requireNonNullElse(line.getConsumer(), ""));
    }
  }

  @Override
  public Line take(PinRequest request, String consumer) throws IOException {
    int pullUp = LineRequestFlag.BIAS_PULL_UP.getVal();
    int level = request.restsHigh() ? 1 : 0;
    try {
      GpioLine line = context.getOrOpenLine(request.line());
      switch (request.mode()) {
        case OUTPUT -> line.requestOutput(consumer, level);
        case OPEN_DRAIN ->
            line.requestOutputFlags(consumer, pullUp | LineRequestFlag.OPEN_DRAIN.getVal(), level);
        case INPUT -> line.requestFallingEdgeEventsFlags(consumer, pullUp);
      }
      return new GpiodLine(line, event);
    } catch (GpioDException e) {
      throw new IOException(
          String.format(
              "%s = %d: the kernel refuses that line (%s); look in dmesg, and see that no overlay"
                  + " has the pin",
              request.pin().key(), request.line(), e.getMessage()),
          e);
    }
  }

  @Override
  public void close() {
    context.close();
  }

  private record GpiodLine(GpioLine line, GpioLineEvent event) implements Line {
    @Override
    public void set(boolean high) throws IOException {
      try {
        line.setValue(high ? 1 : 0);
      } catch (GpioDException e) {
        throw failed(e);
      }
    }

    @Override
    public boolean isHigh() throws IOException {
      try {
        return line.getValue() != 0;
      } catch (GpioDException e) {
        throw failed(e);
      }
    }

    @Override
    public boolean awaitFall(long nanos) throws IOException {
      try {
        boolean fell = line.eventWait(nanos);
        if (fell) {
          line.eventRead(event);
        }
        return fell;
      } catch (GpioDException e) {
        throw failed(e);
      }
    }

    private IOException failed(GpioDException cause) {
      return new IOException(
          "GPIO " + line.getOriginalOffset() + " fails (" + cause.getMessage() + "); look in dmesg",
          cause);
    }
  }
}
