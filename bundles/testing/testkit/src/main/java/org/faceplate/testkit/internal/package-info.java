/** The whole stack wired by hand. Faceplate's own tests use it; it is no part of the API. */
@NullMarked
package org.faceplate.testkit.internal;

import org.jspecify.annotations.NullMarked;
