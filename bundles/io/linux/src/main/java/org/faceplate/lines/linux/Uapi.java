package org.faceplate.lines.linux;

/**
 * Numbers from the kernel's headers, mostly {@code linux/gpio.h}. They are the same on 32 and 64
 * bits, and the kernel suite compiles each against the headers. A name that ends in a member is
 * that member's offset.
 */
public final class Uapi {
  public static final int NAME_SIZE = 32;

  public static final int CHIP_INFO_SIZE = 68;
  public static final int CHIP_INFO_LABEL = 32;
  public static final int CHIP_INFO_LINES = 64;

  public static final int LINE_INFO_SIZE = 256;
  public static final int LINE_INFO_CONSUMER = 32;
  public static final int LINE_INFO_OFFSET = 64;
  public static final int LINE_INFO_FLAGS = 72;

  public static final int REQUEST_SIZE = 592;
  public static final int REQUEST_OFFSETS = 0;
  public static final int REQUEST_CONSUMER = 256;
  public static final int REQUEST_FLAGS = 288;
  public static final int REQUEST_NUM_ATTRS = 296;
  public static final int REQUEST_ATTRS = 320;
  public static final int REQUEST_NUM_LINES = 560;
  public static final int REQUEST_FD = 588;

  public static final int ATTRIBUTE_SIZE = 24;
  public static final int ATTRIBUTE_ID = 0;
  public static final int ATTRIBUTE_VALUE = 8;
  public static final int ATTRIBUTE_MASK = 16;
  public static final int ID_FLAGS = 1;
  public static final int ID_OUTPUT_VALUES = 2;

  public static final int VALUES_SIZE = 16;
  public static final int VALUES_BITS = 0;
  public static final int VALUES_MASK = 8;

  public static final int EVENT_SIZE = 48;

  public static final int FLAG_USED = 1;
  public static final int FLAG_INPUT = 1 << 2;
  public static final int FLAG_OUTPUT = 1 << 3;
  public static final int FLAG_EDGE_FALLING = 1 << 5;
  public static final int FLAG_OPEN_DRAIN = 1 << 6;
  public static final int FLAG_PULL_UP = 1 << 8;

  public static final int GET_CHIP_INFO = 0x8044B401;
  public static final int GET_LINE_INFO = 0xC100B405;
  public static final int GET_LINE = 0xC250B407;
  public static final int GET_VALUES = 0xC010B40E;
  public static final int SET_VALUES = 0xC010B40F;

  public static final int SPI_TRANSFER_SIZE = 32;
  public static final int SPI_TRANSFER_TX_BUF = 0;
  public static final int SPI_TRANSFER_RX_BUF = 8;
  public static final int SPI_TRANSFER_LEN = 16;
  public static final int SPI_TRANSFER_SPEED_HZ = 20;
  public static final int SPI_TRANSFER_BITS_PER_WORD = 26;
  public static final int SPI_ONE_MESSAGE = 0x40206B00;
  public static final int SPI_SET_MODE = 0x40046B05;

  public static final int POLL_SIZE = 8;
  public static final int POLL_FD = 0;
  public static final int POLL_EVENTS = 4;
  public static final int POLL_REVENTS = 6;
  public static final int POLLIN = 1;

  public static final int O_RDWR = 2;
  public static final int O_CLOEXEC = 0x80000;

  public static final int EPERM = 1;
  public static final int ENOENT = 2;
  public static final int EINTR = 4;
  public static final int EACCES = 13;
  public static final int EBUSY = 16;
  public static final int EINVAL = 22;

  private Uapi() {}
}
