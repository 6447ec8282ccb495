package org.faceplate.panel.internal.scene;

/** What the operator can make of a device's picture. */
public enum Visibility {
  /** It is on the glass. */
  LEGIBLE(""),
  /** The glass is asleep or blanked, or some of its characters are hidden. */
  DARK("the glass is dark"),
  /** The lamp test, the wizard or raw segments are in front of it. */
  COVERED("a test or hmi:map covers the glass"),
  /** The chip cannot be reached, or has no driver. */
  UNKNOWN("the device is not up");

  private final String reason;

  Visibility(String reason) {
    this.reason = reason;
  }

  /** Returns why the picture cannot be read, for the status. */
  public String reason() {
    return reason;
  }
}
