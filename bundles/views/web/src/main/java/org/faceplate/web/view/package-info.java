/** The gateway as JSON, and the keys that pages hold. */
@NullMarked
package org.faceplate.web.view;

import org.jspecify.annotations.NullMarked;
