package org.faceplate.it.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import org.faceplate.it.harness.Run;
import org.faceplate.lines.linux.Uapi;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compiles each number in {@link Uapi} against the kernel's headers. */
class HeadersIT {
  /** Says in C what each name means; a name that is missing here does not compile. */
  private static final String MEANINGS =
      """
      #include <stddef.h>
      #include <linux/errno.h>
      #include <linux/fcntl.h>
      #include <linux/gpio.h>
      #include <linux/poll.h>
      #include <linux/spi/spidev.h>
      #define SPI_TRANSFER_TX_BUF offsetof(struct spi_ioc_transfer, tx_buf)
      #define SPI_TRANSFER_RX_BUF offsetof(struct spi_ioc_transfer, rx_buf)
      #define SPI_TRANSFER_LEN offsetof(struct spi_ioc_transfer, len)
      #define SPI_TRANSFER_SPEED_HZ offsetof(struct spi_ioc_transfer, speed_hz)
      #define SPI_TRANSFER_BITS_PER_WORD offsetof(struct spi_ioc_transfer, bits_per_word)
      #define SPI_TRANSFER_SIZE sizeof(struct spi_ioc_transfer)
      #define SPI_ONE_MESSAGE SPI_IOC_MESSAGE(1)
      #define SPI_SET_MODE SPI_IOC_WR_MODE32
      #define NAME_SIZE GPIO_MAX_NAME_SIZE
      #define CHIP_INFO_SIZE sizeof(struct gpiochip_info)
      #define CHIP_INFO_LABEL offsetof(struct gpiochip_info, label)
      #define CHIP_INFO_LINES offsetof(struct gpiochip_info, lines)
      #define LINE_INFO_SIZE sizeof(struct gpio_v2_line_info)
      #define LINE_INFO_CONSUMER offsetof(struct gpio_v2_line_info, consumer)
      #define LINE_INFO_OFFSET offsetof(struct gpio_v2_line_info, offset)
      #define LINE_INFO_FLAGS offsetof(struct gpio_v2_line_info, flags)
      #define REQUEST_SIZE sizeof(struct gpio_v2_line_request)
      #define REQUEST_OFFSETS offsetof(struct gpio_v2_line_request, offsets)
      #define REQUEST_CONSUMER offsetof(struct gpio_v2_line_request, consumer)
      #define REQUEST_FLAGS offsetof(struct gpio_v2_line_request, config.flags)
      #define REQUEST_NUM_ATTRS offsetof(struct gpio_v2_line_request, config.num_attrs)
      #define REQUEST_ATTRS offsetof(struct gpio_v2_line_request, config.attrs)
      #define REQUEST_NUM_LINES offsetof(struct gpio_v2_line_request, num_lines)
      #define REQUEST_FD offsetof(struct gpio_v2_line_request, fd)
      #define ATTRIBUTE_SIZE sizeof(struct gpio_v2_line_config_attribute)
      #define ATTRIBUTE_ID offsetof(struct gpio_v2_line_config_attribute, attr.id)
      #define ATTRIBUTE_VALUE offsetof(struct gpio_v2_line_config_attribute, attr.values)
      #define ATTRIBUTE_MASK offsetof(struct gpio_v2_line_config_attribute, mask)
      #define ID_FLAGS GPIO_V2_LINE_ATTR_ID_FLAGS
      #define ID_OUTPUT_VALUES GPIO_V2_LINE_ATTR_ID_OUTPUT_VALUES
      #define VALUES_SIZE sizeof(struct gpio_v2_line_values)
      #define VALUES_BITS offsetof(struct gpio_v2_line_values, bits)
      #define VALUES_MASK offsetof(struct gpio_v2_line_values, mask)
      #define EVENT_SIZE sizeof(struct gpio_v2_line_event)
      #define FLAG_USED GPIO_V2_LINE_FLAG_USED
      #define FLAG_INPUT GPIO_V2_LINE_FLAG_INPUT
      #define FLAG_OUTPUT GPIO_V2_LINE_FLAG_OUTPUT
      #define FLAG_EDGE_FALLING GPIO_V2_LINE_FLAG_EDGE_FALLING
      #define FLAG_OPEN_DRAIN GPIO_V2_LINE_FLAG_OPEN_DRAIN
      #define FLAG_PULL_UP GPIO_V2_LINE_FLAG_BIAS_PULL_UP
      #define GET_CHIP_INFO GPIO_GET_CHIPINFO_IOCTL
      #define GET_LINE_INFO GPIO_V2_GET_LINEINFO_IOCTL
      #define GET_LINE GPIO_V2_GET_LINE_IOCTL
      #define GET_VALUES GPIO_V2_LINE_GET_VALUES_IOCTL
      #define SET_VALUES GPIO_V2_LINE_SET_VALUES_IOCTL
      #define POLL_SIZE sizeof(struct pollfd)
      #define POLL_FD offsetof(struct pollfd, fd)
      #define POLL_EVENTS offsetof(struct pollfd, events)
      #define POLL_REVENTS offsetof(struct pollfd, revents)
      """;

  @ParameterizedTest
  @CsvSource({
    "aarch64-linux-gnu-gcc, 8",
    "arm-linux-gnueabihf-gcc, 4",
    "gcc -m64, 8",
    "gcc -m32 -idirafter /usr/include/x86_64-linux-gnu, 4"
  })
  void everyNumberIsTheKernels(String compiler, int pointerBytes) throws IllegalAccessException {
    StringBuilder source = new StringBuilder(MEANINGS);
    source.append(equal("sizeof(void *)", pointerBytes));
    for (Field constant : Uapi.class.getFields()) {
      source.append(equal(constant.getName(), constant.getInt(null)));
    }
    List<String> command = new ArrayList<>(List.of(compiler.split(" ")));
    command.addAll(List.of("-fsyntax-only", "-x", "c", "-"));
    Run run = Run.of(new ProcessBuilder(command), source.toString());
    assertThat(run.exit()).as(run.err()).isZero();
  }

  private static String equal(String expression, int value) {
    return String.format("_Static_assert(%s == %#xu, \"%1$s\");%n", expression, value);
  }
}
