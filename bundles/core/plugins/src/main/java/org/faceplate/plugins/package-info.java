/** Runs back ends and keypad drivers, and gives every plug-in its Metatype. */
@NullMarked
package org.faceplate.plugins;

import org.jspecify.annotations.NullMarked;
