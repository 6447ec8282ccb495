package org.faceplate.api.keys;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Service properties that narrow what a {@link KeyListener} gets. An empty list means all. */
@ComponentPropertyType
@Requirement(
    namespace = "osgi.implementation",
    name = "faceplate.keys",
    version = "1.0",
    effective = "active")
@Retention(RetentionPolicy.RUNTIME)
public @interface KeyFilter {
  /** What the property names begin with: {@code faceplate.key.device} and so on. */
  String PREFIX_ = "faceplate.key.";

  /** The devices' names. */
  String[] device() default {};

  /** The names of keys or chords, in any case. */
  String[] keys() default {};

  /** The types of event. */
  KeyEventType[] types() default {};
}
