/**
 * Tests an app with Pax Exam: {@link Faceplate} provisions, and {@link ExamPanel} works a panel.
 */
@Export
@NullMarked
@Version("1.0.0")
package org.faceplate.exam;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
