package org.faceplate.panel.internal;

import java.util.Optional;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.runtime.Glass;

/** A service that says which panel a device has, for the runtime and the simulator. */
public interface InstalledPanel {
  /** Returns the device's name. */
  String device();

  /** Returns its bus's name. */
  String bus();

  /** Returns the address to which it is written. */
  int address();

  /** Returns its panel. */
  Panel panel();

  /** Returns the glass as last sent, if anything was. */
  Optional<Glass> sent();

  /** Names the bits of a transfer; empty if it is not this device's. */
  String explain(Transfer transfer);
}
