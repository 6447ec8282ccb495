package org.faceplate.api.display;

import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * One panel's glass and outputs, registered as a service for each configured device.
 *
 * <p><b>Threads.</b> Any thread may call any method, and none waits for the bus. Callbacks on the
 * returned promises never run on the bus's thread, so they may block.
 *
 * <p><b>Faults.</b> The service stays registered while its bus is missing or failing. Updates are
 * then kept and shown when the bus is back, but their promises fail with {@link
 * DisplayUnavailableException}.
 *
 * <p><b>Once the service has gone</b>, every promise fails with the same exception and nothing
 * reaches the bus. A driver that replaces this one starts with the last picture.
 */
@ProviderType
public interface Display {
  /** Service property (String): the device's name. */
  String DEVICE = "faceplate.device";

  /** Service property (String): the chip, in lower case, such as {@code lc75854}. */
  String CHIP = "faceplate.chip";

  /** Service property (String): {@code segment} or {@code matrix}. */
  String KIND = "faceplate.kind";

  /** Service property (Integer): the width of the main field; 0 if there is none. */
  String CHARACTERS = "faceplate.characters";

  /** Service property (String[]): the names of the keys. */
  String KEYS = "faceplate.keys";

  /** Service property (Boolean): whether the chip is a model in the simulator. */
  String SIMULATED = "faceplate.simulated";

  /** Service property (Boolean): whether outputs may be switched from outside the gateway. */
  String REMOTE_OUTPUTS = "faceplate.remote.outputs";

  /** Returns the device's name. */
  String name();

  /** Returns what the panel has. It changes when the panel table is edited. */
  Face face();

  /**
   * Changes the picture in one step. What {@code edits} does not mention stays as it is.
   *
   * @param edits runs once, in the calling thread; if it throws, nothing changes
   * @return resolves when this picture, or a later one, is on the wire
   * @throws IllegalArgumentException if {@code edits} names something that the panel lacks
   */
  Promise<Void> update(Consumer<Picture> edits);

  /** Sends the chip its whole state now, changed or not. */
  Promise<Void> refresh();

  /** Returns an ability that only some chips have, if this one has it. */
  <T extends Capability> Optional<T> capability(Class<T> type);
}
