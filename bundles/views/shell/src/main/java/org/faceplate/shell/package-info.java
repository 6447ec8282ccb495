/** The hmi: and sim: commands, which are the same in Felix's Gogo and in Karaf's console. */
@NullMarked
package org.faceplate.shell;

import org.jspecify.annotations.NullMarked;
