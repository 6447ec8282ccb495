/** A list of alarms, which other bundles can add to. */
@Export
@Version("1.0.0")
package example.alarms;

import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
