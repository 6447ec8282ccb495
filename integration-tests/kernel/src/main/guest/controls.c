// SPDX-License-Identifier: Apache-2.0 OR GPL-2.0
/*
 * A button and a knob. The button is the kernel's gpio-keys on the line that "button" names.
 * Debian does not build rotary-encoder, so the knob is an input device that reports as that driver
 * does with relative-axis: one event on REL_X for each step written to "turn".
 */
#include <linux/gpio_keys.h>
#include <linux/input.h>
#include <linux/module.h>
#include <linux/platform_device.h>

static struct gpio_keys_button button = { .code = KEY_ENTER, .type = EV_KEY };
module_param_named(button, button.gpio, int, 0);

static struct platform_device *keys;
static struct input_dev *knob;

static int turn(const char *text, const struct kernel_param *unused)
{
	int steps, i;

	if (!knob || kstrtoint(text, 0, &steps))
		return -EINVAL;
	for (i = 0; i < abs(steps); i++) {
		input_report_rel(knob, REL_X, steps < 0 ? -1 : 1);
		input_sync(knob);
	}
	return 0;
}
module_param_call(turn, turn, NULL, NULL, 0200);

static int __init plug(void)
{
	struct gpio_keys_platform_data data = { .buttons = &button, .nbuttons = 1, .name = "button" };
	int error;

	knob = input_allocate_device();
	if (!knob)
		return -ENOMEM;
	knob->name = "knob";
	input_set_capability(knob, EV_REL, REL_X);
	error = input_register_device(knob);
	if (error) {
		input_free_device(knob);
		return error;
	}
	keys = platform_device_register_data(NULL, "gpio-keys", 0, &data, sizeof(data));
	if (IS_ERR(keys))
		input_unregister_device(knob);
	return PTR_ERR_OR_ZERO(keys);
}

static void __exit unplug(void)
{
	platform_device_unregister(keys);
	input_unregister_device(knob);
}
module_init(plug);
module_exit(unplug);
MODULE_LICENSE("GPL");
