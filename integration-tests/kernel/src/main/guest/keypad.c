// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0
/*
 * The key side of a CCB chip, behind gpio-sim's lines. It lives in the kernel because DO must
 * answer each clock edge before the host's next call. Writing KD1..KD30 as a mask to the
 * parameter "keys" makes one key request, which one read at 43H ends.
 */
#include <linux/gpio/driver.h>
#include <linux/module.h>
#include <linux/pinctrl/pinconf-generic.h>

#define KEY_READ 0x43
#define COMMAND 0x00
/* Made up: the real start command of the three-line bus is not known. */
#define START 0x01

enum { CE, CL, DI, DO, MISO, PINS };
static int pins[PINS] = { -1, -1, -1, -1, -1 };
module_param_array(pins, int, NULL, 0644);

static DEFINE_MUTEX(lock);
static struct gpio_chip *chip, plain;
static u64 driven_high;
static u32 keys;
static u8 address, payload;
static int falls;
static bool started, data_out = true;

static bool host(int pin)
{
	return pins[pin] >= 0 && driven_high & BIT_ULL(pins[pin]);
}

static bool three_lines(void)
{
	return pins[DI] == pins[DO];
}

static void drive_data_out(void)
{
	int pin;

	if (!host(CE))
		data_out = !keys || started;
	else
		data_out = address != KEY_READ || !falls || (u64)keys >> (falls - 1) & 1;
	for (pin = DO; pin <= MISO && !three_lines(); pin++)
		if (pins[pin] >= 0)
			plain.set_config(chip, pins[pin], pinconf_to_config_packed(
				data_out ? PIN_CONFIG_BIAS_PULL_UP : PIN_CONFIG_BIAS_PULL_DOWN, 1));
}

static void end_transfer(void)
{
	if (address == KEY_READ) {
		keys = 0;
		started = false;
	} else if (address == COMMAND && three_lines()) {
		started = payload == START;
	}
	falls = 0;
}

static void moved(unsigned int offset, bool high)
{
	mutex_lock(&lock);
	if (high != !!(driven_high & BIT_ULL(offset))) {
		u8 *shifter = host(CE) ? &payload : &address;

		driven_high ^= BIT_ULL(offset);
		if (offset == pins[CL] && high)
			*shifter = *shifter >> 1 | (host(DI) && (data_out || !three_lines())) << 7;
		else if (offset == pins[CL] && host(CE))
			falls++;
		else if (offset == pins[CE] && !high)
			end_transfer();
		if (offset == pins[CE] || (offset == pins[CL] && host(CE) && address == KEY_READ))
			drive_data_out();
	}
	mutex_unlock(&lock);
}

static void set(struct gpio_chip *gc, unsigned int offset, int value)
{
	plain.set(gc, offset, value);
	moved(offset, value);
}

static int direction_output(struct gpio_chip *gc, unsigned int offset, int value)
{
	moved(offset, value);
	return plain.direction_output(gc, offset, value);
}

/* The kernel makes an open drain by turning the line into an input, and a pull-up does the rest. */
static int direction_input(struct gpio_chip *gc, unsigned int offset)
{
	moved(offset, true);
	return plain.direction_input(gc, offset);
}

static int get(struct gpio_chip *gc, unsigned int offset)
{
	return offset == pins[DO] && three_lines() ? host(DI) && data_out : plain.get(gc, offset);
}

static int press(const char *text, const struct kernel_param *unused)
{
	int error;

	mutex_lock(&lock);
	error = chip ? kstrtou32(text, 0, &keys) : -ENODEV;
	if (!error)
		drive_data_out();
	mutex_unlock(&lock);
	return error;
}
module_param_call(keys, press, NULL, NULL, 0200);

static int has_label(struct gpio_chip *gc, void *label)
{
	return !strcmp(gc->label, label);
}

static int __init attach(void)
{
	chip = gpiochip_find("pinctrl-sim", has_label);
	if (!chip)
		return -ENODEV;
	plain = *chip;
	chip->set = set;
	chip->get = get;
	chip->direction_output = direction_output;
	chip->direction_input = direction_input;
	/* Without these, the kernel takes a call for several lines through the two above. */
	chip->set_multiple = NULL;
	chip->get_multiple = NULL;
	return 0;
}
module_init(attach);
MODULE_LICENSE("GPL");
