/** Alarms and the journal. Start at {@link org.faceplate.api.alarm.Alarms}. */
@Export
@Version("1.1.0")
@NullMarked
package org.faceplate.api.alarm;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
