/** The screen manager: which of several apps' screens a panel shows, and who gets its keys. */
@NullMarked
package org.faceplate.screens;

import org.jspecify.annotations.NullMarked;
