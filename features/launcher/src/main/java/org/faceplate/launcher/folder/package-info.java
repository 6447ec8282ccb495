/** The watched folder: its .cfg files go to Config Admin, and its jars into the framework. */
@NullMarked
package org.faceplate.launcher.folder;

import org.jspecify.annotations.NullMarked;
