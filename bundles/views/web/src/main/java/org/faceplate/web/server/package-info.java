/** Two ways to be reached over HTTP, which know nothing of panels. */
@NullMarked
package org.faceplate.web.server;

import org.jspecify.annotations.NullMarked;
