/** The faceplate command: it starts a gateway, checks files and decodes captures. */
@NullMarked
package org.faceplate.launcher;

import org.jspecify.annotations.NullMarked;
