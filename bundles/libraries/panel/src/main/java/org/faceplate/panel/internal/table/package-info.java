/** Panel tables: the glass maker's spreadsheet, read as people save it. */
@Export(attribute = "x-internal:=true")
@NullMarked
package org.faceplate.panel.internal.table;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
