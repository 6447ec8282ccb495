package org.faceplate.api.tag;

import java.util.Map;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * One value of a machine, as a service. Find it by name: {@code @Reference(target =
 * "(faceplate.tag=temp)")}. It stays registered while its file is edited and while its source's
 * bundle is updated. Any thread may call it, and no call waits for the machine.
 */
@ProviderType
public interface Tag {
  /** The service property that holds its name. */
  String NAME = "faceplate.tag";

  /**
   * Returns what the panel file says of it. An edit can change all but its name. It is the same
   * object until the tag is declared anew, which may give it another address.
   */
  TagInfo info();

  /** Returns its present value and quality. */
  Reading read();

  /**
   * Gives a watcher the present reading, and then each one whose value, quality or reason differs,
   * in order and on another thread. A watcher that falls 64 readings behind loses the oldest.
   */
  Watch watch(Consumer<Reading> watcher);

  /**
   * Checks a value against the tag's range and type, sends it once, and reads it back. The promise
   * never fails, and resolves once the write is in the journal.
   *
   * @param value a Number, a Boolean or a String, which is read as {@link TagInfo#parse} does
   */
  Promise<WriteResult> write(Object value);

  /** Returns facts for people, such as the raw words, the address on the wire and the age. */
  Map<String, String> details();
}
