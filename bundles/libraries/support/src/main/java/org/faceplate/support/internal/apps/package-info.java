/** Calling apps' code so that one which blocks or throws harms no other. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.faceplate.support.internal.apps;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
