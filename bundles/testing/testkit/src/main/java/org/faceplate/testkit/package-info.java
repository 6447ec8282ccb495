/** A simulated panel for an app's plain unit tests, with no framework and no sleeping. */
@NullMarked
package org.faceplate.testkit;

import org.jspecify.annotations.NullMarked;
