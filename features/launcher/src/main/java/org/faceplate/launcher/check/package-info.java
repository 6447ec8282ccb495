/**
 * Reads a folder's files as a gateway would, with the bundles on the class path and no framework.
 */
@NullMarked
package org.faceplate.launcher.check;

import org.jspecify.annotations.NullMarked;
