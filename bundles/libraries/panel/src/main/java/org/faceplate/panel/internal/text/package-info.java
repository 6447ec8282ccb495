/** Lays text and numbers out over a row of cells. */
@NullMarked
package org.faceplate.panel.internal.text;

import org.jspecify.annotations.NullMarked;
