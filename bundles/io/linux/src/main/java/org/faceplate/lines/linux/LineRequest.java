package org.faceplate.lines.linux;

import java.nio.ByteBuffer;
import java.util.List;
import org.faceplate.spi.gpio.PinMap;
import org.faceplate.spi.gpio.PinRequest;

/** Takes all lines of a bus in one call, so that it gets all or none, each at its resting level. */
final class LineRequest {
  private LineRequest() {}

  /** Returns the descriptor of the lines, whose bits are in the order of the map's requests. */
  static int take(GpioChip chip, PinMap pins, boolean edges) throws Kernel.Failure {
    List<PinRequest> lines = pins.requests();
    ByteBuffer request = Struct.allocate(Uapi.REQUEST_SIZE);
    Struct.putName(request, Uapi.REQUEST_CONSUMER, pins.consumer());
    request.putInt(Uapi.REQUEST_NUM_LINES, lines.size());
    request.putLong(Uapi.REQUEST_FLAGS, Uapi.FLAG_OUTPUT);
    long high = 0;
    for (int i = 0; i < lines.size(); i++) {
      PinRequest line = lines.get(i);
      request.putInt(Uapi.REQUEST_OFFSETS + i * Integer.BYTES, line.line());
      high |= line.restsHigh() ? 1L << i : 0;
      if (line.mode() != PinRequest.Mode.OUTPUT) {
        addAttribute(request, Uapi.ID_FLAGS, pulledUp(line.mode(), edges), 1L << i);
      }
    }
    addAttribute(request, Uapi.ID_OUTPUT_VALUES, high, (1L << lines.size()) - 1);
    chip.kernel().ioctl(chip.descriptor(), Uapi.GET_LINE, request);
    return request.getInt(Uapi.REQUEST_FD);
  }

  private static int pulledUp(PinRequest.Mode mode, boolean edges) {
    return mode == PinRequest.Mode.OPEN_DRAIN
        ? Uapi.FLAG_PULL_UP | Uapi.FLAG_OUTPUT | Uapi.FLAG_OPEN_DRAIN
        : Uapi.FLAG_PULL_UP | Uapi.FLAG_INPUT | (edges ? Uapi.FLAG_EDGE_FALLING : 0);
  }

  private static void addAttribute(ByteBuffer request, int id, long value, long lines) {
    int count = request.getInt(Uapi.REQUEST_NUM_ATTRS);
    int at = Uapi.REQUEST_ATTRS + count * Uapi.ATTRIBUTE_SIZE;
    request.putInt(at + Uapi.ATTRIBUTE_ID, id);
    request.putLong(at + Uapi.ATTRIBUTE_VALUE, value);
    request.putLong(at + Uapi.ATTRIBUTE_MASK, lines);
    request.putInt(Uapi.REQUEST_NUM_ATTRS, count + 1);
  }
}
