package org.faceplate.api.runtime;

/**
 * Why something is in its state, for programs. People read {@link Report#reason}.
 *
 * <p>It is no enum, because plug-ins and later releases add codes. Compare with {@code equals}.
 *
 * @param name in upper case with underscores, such as {@code BUS_MISSING}
 */
public record ReasonCode(String name) {
  /** Nothing is wrong. */
  public static final ReasonCode OK = new ReasonCode("OK");

  /** Whoever made the report gave no code. */
  public static final ReasonCode UNSPECIFIED = new ReasonCode("UNSPECIFIED");

  /** It is on its way up. */
  public static final ReasonCode STARTING = new ReasonCode("STARTING");

  /** Its configuration, or a file that this names, has a fault. */
  public static final ReasonCode CONFIGURATION_REFUSED = new ReasonCode("CONFIGURATION_REFUSED");

  /** An edit has a fault, so it runs on its last good configuration. */
  public static final ReasonCode EDIT_REFUSED = new ReasonCode("EDIT_REFUSED");

  /** Another configuration has its name. */
  public static final ReasonCode NAME_TAKEN = new ReasonCode("NAME_TAKEN");

  /** Another device has its address on its bus. */
  public static final ReasonCode ADDRESS_TAKEN = new ReasonCode("ADDRESS_TAKEN");

  /** It names a device or a key that is not there. */
  public static final ReasonCode UNKNOWN_NAME = new ReasonCode("UNKNOWN_NAME");

  /** No running bundle serves its configuration. */
  public static final ReasonCode PLUGIN_MISSING = new ReasonCode("PLUGIN_MISSING");

  /** Its plug-in throws, or does not return. */
  public static final ReasonCode PLUGIN_FAILED = new ReasonCode("PLUGIN_FAILED");

  /** A bundle that it needs, such as the transport, is not running. */
  public static final ReasonCode BUNDLE_MISSING = new ReasonCode("BUNDLE_MISSING");

  /** A Declarative Services component threw as it was activated. */
  public static final ReasonCode COMPONENT_FAILED = new ReasonCode("COMPONENT_FAILED");

  /** A jar cannot be read, resolved or started, and no earlier one runs in its place. */
  public static final ReasonCode JAR_REFUSED = new ReasonCode("JAR_REFUSED");

  /** A jar has failed, and the one that ran before runs in its place. */
  public static final ReasonCode ROLLED_BACK = new ReasonCode("ROLLED_BACK");

  /** The gateway's state folder cannot be written, so what changes now is lost at a restart. */
  public static final ReasonCode STATE_NOT_KEPT = new ReasonCode("STATE_NOT_KEPT");

  /** Its bus is not there, or not up. */
  public static final ReasonCode BUS_MISSING = new ReasonCode("BUS_MISSING");

  /** Its lines, its port or its connection cannot be opened, or fail. */
  public static final ReasonCode IO_FAILED = new ReasonCode("IO_FAILED");

  /** Its keys cannot be read, or are read more slowly than they could be. */
  public static final ReasonCode KEYS_UNREADABLE = new ReasonCode("KEYS_UNREADABLE");

  /** A key has been down for too long. */
  public static final ReasonCode KEY_STUCK = new ReasonCode("KEY_STUCK");

  /** An app throws, blocks, is overdue or asks for what cannot be done. */
  public static final ReasonCode APP_FAILED = new ReasonCode("APP_FAILED");

  /** The screen manager has gone, and has not come back in time. */
  public static final ReasonCode SCREENS_MISSING = new ReasonCode("SCREENS_MISSING");

  /** Messages were dropped or refused a short while ago. */
  public static final ReasonCode MESSAGES_LOST = new ReasonCode("MESSAGES_LOST");

  /** A source works, but has no value for some of its tags. */
  public static final ReasonCode TAGS_BAD = new ReasonCode("TAGS_BAD");

  /** Refuses a name that scripts could not rely on. */
  public ReasonCode {
    if (!name.matches("[A-Z][A-Z0-9_]{0,63}")) {
      throw new IllegalArgumentException(
          name + " is no reason code; use capitals, digits and '_', as in BUS_MISSING");
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
