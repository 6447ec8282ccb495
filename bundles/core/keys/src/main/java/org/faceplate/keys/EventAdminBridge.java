package org.faceplate.keys;

import java.util.Map;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.event.Event;
import org.osgi.service.event.EventAdmin;

/**
 * Repeats every key event on the topic {@code org/faceplate/key/TYPE}, while there is an
 * EventAdmin. Names go into properties, since a topic cannot hold every name.
 */
@Component(immediate = true)
public final class EventAdminBridge implements KeyListener {
  private final EventAdmin eventAdmin;

  /** Called by Declarative Services. */
  @Activate
  public EventAdminBridge(@Reference EventAdmin eventAdmin) {
    this.eventAdmin = eventAdmin;
  }

  /**
   * Sends rather than posts: EventAdmin keeps order only per thread, and this queue changes
   * threads.
   */
  @Override
  public void onKey(KeyEvent event) {
    eventAdmin.sendEvent(
        new Event(
            "org/faceplate/key/" + event.type(),
            Map.of(
                "device",
                event.device(),
                "key",
                event.key(),
                "type",
                event.type().name(),
                "timestamp",
                event.time().toEpochMilli(),
                "sequence",
                event.sequence(),
                "heldMs",
                event.held().toMillis(),
                "cancelled",
                event.cancelled())));
  }
}
