package org.faceplate.api.screen;

import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Service properties of a {@link Screen}. */
@ComponentPropertyType
@Requirement(
    namespace = "osgi.implementation",
    name = "faceplate.screens",
    version = "1.0",
    effective = "active")
@Retention(RetentionPolicy.RUNTIME)
public @interface ScreenOptions {
  /** What the property names begin with: {@code faceplate.screen.device} and so on. */
  String PREFIX_ = "faceplate.screen.";

  /**
   * The {@link #acknowledge} of an alarm whose app keeps the alarms' states. No key dismisses it,
   * and it is seen only while it is active. {@link ScreenHandle#show} starts its guard time anew.
   */
  String NO_KEY = "(NONE)";

  /** The name in status and logs; by default the component's. */
  String id() default "";

  /** The devices to show it on; by default every display that has a field. */
  String[] device() default {};

  /** Its rank. */
  Priority priority() default Priority.NORMAL;

  /**
   * For how many milliseconds it is seen before it is dismissed; 0 for no limit. Not for alarms.
   */
  long duration_ms() default 0;

  /**
   * After how many milliseconds without a key it is dismissed, whether it was seen or not; 0 for no
   * limit. A menu behind a PIN needs this. Not for alarms.
   */
  long timeout_ms() default 0;

  /**
   * After how many milliseconds without {@link ScreenHandle#update} it shows dashes; 0 for never.
   */
  long stale_ms() default 0;

  /** Every how many milliseconds it is asked again unprompted, as a clock needs; 0 for never. */
  long redraw_ms() default 0;

  /**
   * For how many milliseconds after it comes up, or after {@link ScreenHandle#show}, it takes no
   * keys. An alarm sets this so that a key meant for the screen before cannot acknowledge it
   * unread.
   */
  long guard_ms() default 0;

  /** The keys that acknowledge an alarm. On a panel that has none of them, any key does. */
  String[] acknowledge() default {};
}
