package org.faceplate.screens;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.function.Supplier;
import org.faceplate.api.screen.PerPanel;
import org.faceplate.api.screen.Screen;
import org.faceplate.panel.internal.scene.AlarmRelay;

/**
 * The Screen services, and the screens that they stand for: one, or one for each panel. It is used
 * only under the manager's lock.
 */
final class ScreenRegistry {
  private record Service(Screen screen, Options options) {}

  /** A service's key, and a device's name if the service has a screen for each. */
  private record Key(Object service, String panel) {}

  private record Departed(long activatedAt, long at) {}

  private final Function<RegisteredScreen, ManagedHandle> newHandle;
  private final Executor pool;
  private final Map<Object, Service> services = new LinkedHashMap<>();
  private final Map<Key, RegisteredScreen> screens = new LinkedHashMap<>();
  private final Map<RegisteredScreen, ManagedHandle> handles = new HashMap<>();
  private final Map<String, Departed> departed = new HashMap<>();
  private final Set<AlarmRelay> relays = new HashSet<>();

  ScreenRegistry(Function<RegisteredScreen, ManagedHandle> newHandle, Executor pool) {
    this.newHandle = newHandle;
    this.pool = pool;
  }

  /** Returns the screens in the order of their registration. */
  Collection<RegisteredScreen> all() {
    return screens.values();
  }

  /** Returns the options of the services that have a screen for each panel, and no panel. */
  List<Options> withoutPanel() {
    Set<Object> served = screens.keySet().stream().map(Key::service).collect(toSet());
    return services.entrySet().stream()
        .filter(service -> !served.contains(service.getKey()))
        .map(service -> service.getValue().options)
        .toList();
  }

  void put(Object key, Screen screen, Options options, Collection<PanelScreens> panels, long now) {
    departed.values().removeIf(gone -> now - gone.at > ScreenManager.SWAP_NANOS);
    services.put(key, new Service(screen, options));
    screens.forEach(
        (known, entry) -> {
          if (known.service.equals(key)) {
            entry.setOptions(options.on(known.panel));
            entry.tell(ScreenCaller::ask, now);
          }
        });
    complete(panels, List.of(), now);
  }

  /** Makes the screens that are missing, and gives them the alarms of an earlier manager. */
  void complete(Collection<PanelScreens> panels, List<AlarmRelay> inherited, long now) {
    services.forEach(
        (key, service) -> {
          if (service.screen instanceof PerPanel<?> each) {
            panels.stream()
                .filter(panel -> service.options.covers(panel.device, panel.face()))
                .map(panel -> panel.device)
                .forEach(device -> add(new Key(key, device), service, () -> each.on(device), now));
          } else {
            add(new Key(key, ""), service, service::screen, now);
          }
        });
    relays.addAll(inherited);
    for (AlarmRelay relay : relays) {
      handles.forEach(
          (entry, handle) -> {
            if (relay.isWaiting() && relay.isFor(entry.service, entry.panel)) {
              relay.connect(handle);
            }
          });
    }
    relays.removeIf(relay -> !relay.isWaiting());
  }

  /** Removes a service, and returns its screens. */
  List<RegisteredScreen> remove(Object key, boolean bundleStopping, long now) {
    services.remove(key);
    List<RegisteredScreen> removed = new ArrayList<>();
    for (Key known : List.copyOf(screens.keySet())) {
      if (known.service.equals(key)) {
        RegisteredScreen entry = requireNonNull(screens.remove(known));
        entry.tell(caller -> caller.retire(true), now);
        entry.caller = null;
        requireNonNull(handles.remove(entry)).retire(null);
        if (bundleStopping && entry.isWanted()) {
          departed.put(entry.options.id(), new Departed(entry.activatedAt, now));
        }
        removed.add(entry);
      }
    }
    return removed;
  }

  /** Ends every handle, and returns what the next manager needs so that no alarm is lost. */
  List<AlarmRelay> close(long now) {
    handles.forEach(
        (entry, handle) -> {
          AlarmRelay relay = new AlarmRelay(entry.service, entry.panel, entry.phase().isLatched());
          entry.tell(caller -> caller.retire(false), now);
          handle.retire(relay);
          relays.add(relay);
        });
    List<AlarmRelay> left = List.copyOf(relays);
    // An app's old handle keeps this in memory, and must not keep other apps there.
    List.of(services, screens, handles).forEach(Map::clear);
    relays.clear();
    return left;
  }

  private void add(Key key, Service service, Supplier<Screen> screen, long now) {
    if (!screens.containsKey(key)) {
      Options options = service.options.on(key.panel);
      RegisteredScreen entry = new RegisteredScreen(service.screen, key.panel, options, now);
      Departed before = departed.remove(options.id());
      entry.inherited = before == null ? OptionalLong.empty() : OptionalLong.of(before.activatedAt);
      ManagedHandle handle = newHandle.apply(entry);
      entry.caller = new ScreenCaller(screen, options.id(), handle, pool);
      screens.put(key, entry);
      handles.put(entry, handle);
      entry.tell(ScreenCaller::ask, now);
    }
  }
}
