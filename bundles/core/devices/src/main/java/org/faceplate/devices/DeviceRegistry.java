package org.faceplate.devices;

import java.util.Map;

/**
 * Where apps find devices. Its methods run apps' code, and are called on a thread that may block.
 */
public interface DeviceRegistry {
  /** Registers a device's services, or updates their properties. */
  void publish(Device device, Map<String, Object> properties);

  /** Unregisters them, if they are registered. */
  void withdraw(Device device);

  /** Returns false if it is certain that no app is there, or on its way, to draw on a device. */
  default boolean mayHaveApps() {
    return true;
  }
}
