/**
 * Metatype from the plug-ins' declarations. It is in use only while there is a Metatype service.
 */
@NullMarked
package org.faceplate.plugins.forms;

import org.jspecify.annotations.NullMarked;
