/** A boiler's front panel, written against nothing but the API. */
@NullMarked
package org.faceplate.demo;

import org.jspecify.annotations.NullMarked;
