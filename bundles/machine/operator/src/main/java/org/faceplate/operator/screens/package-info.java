/** The screens that run a plan: pages, the menu and alarms. */
@NullMarked
package org.faceplate.operator.screens;

import org.jspecify.annotations.NullMarked;
