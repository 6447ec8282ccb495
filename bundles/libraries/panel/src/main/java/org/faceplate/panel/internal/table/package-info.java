/** Panel tables: the glass maker's spreadsheet, read as people save it. */
@Export(attribute = "x-internal:=true")
@Version("1.0.0")
@NullMarked
package org.faceplate.panel.internal.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
