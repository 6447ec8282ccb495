// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0
/* Puts /dev/spidev0.0 on the simulated lines that carry SPI0 on a Raspberry Pi. */
#include <linux/gpio/machine.h>
#include <linux/module.h>
#include <linux/platform_device.h>
#include <linux/spi/spi.h>
#include <linux/spi/spi_gpio.h>

#define HEADER "pinctrl-sim"

static struct gpiod_lookup_table lines = {
	.dev_id = "spi_gpio.0",
	.table = {
		GPIO_LOOKUP(HEADER, 8, "cs", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(HEADER, 9, "miso", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(HEADER, 10, "mosi", GPIO_ACTIVE_HIGH),
		GPIO_LOOKUP(HEADER, 11, "sck", GPIO_ACTIVE_HIGH),
		{},
	},
};

static int __init add_spi(void)
{
	struct spi_gpio_platform_data data = { .num_chipselect = 1 };
	/* spidev binds only to the parts on its list. */
	struct spi_board_info part = { .modalias = "dh2228fv", .max_speed_hz = 4000000 };
	struct platform_device *device;
	struct device *controller;

	gpiod_add_lookup_table(&lines);
	device = platform_device_register_data(NULL, "spi_gpio", 0, &data, sizeof(data));
	gpiod_remove_lookup_table(&lines);
	if (IS_ERR(device))
		return PTR_ERR(device);
	controller = device_find_child_by_name(&device->dev, "spi0");
	if (!controller || !spi_new_device(container_of(controller, struct spi_controller, dev), &part))
		return -ENODEV;
	return 0;
}
module_init(add_spi);
MODULE_LICENSE("GPL");
