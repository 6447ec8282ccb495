package org.faceplate.screens;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.faceplate.api.display.Display;
import org.faceplate.api.keys.KeyEvent;
import org.faceplate.api.keys.KeyListener;
import org.faceplate.api.runtime.ReasonCode;
import org.faceplate.api.runtime.Report;
import org.faceplate.api.screen.Screen;
import org.faceplate.spi.settings.Settings;
import org.faceplate.spi.status.Problem;
import org.faceplate.spi.status.Reporter;
import org.faceplate.spi.status.Status;
import org.faceplate.support.internal.osgi.LastGood;
import org.faceplate.support.internal.osgi.ServiceProperties;
import org.faceplate.support.internal.osgi.StatusLog;
import org.faceplate.support.internal.threads.SecretKeyListener;
import org.faceplate.support.internal.time.Time;
import org.osgi.framework.Bundle;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** Connects the screen manager to the registry and to its configuration. */
@Component(
    configurationPid = ScreensSettings.PID,
    service = {KeyListener.class, Reporter.class},
    immediate = true)
public final class ScreensComponent implements SecretKeyListener, Reporter {
  private final ScreenManager manager = new ScreenManager(Time.system());
  private final Map<Object, String> refusedScreens = new ConcurrentHashMap<>();
  private final StatusLog log = new StatusLog(ScreensComponent.class);
  private final LastGood<Duration> turn =
      new LastGood<>(new ScreensSettings(), ScreensSettings::turn);

  /** Runs after every screen and display is bound, so that the first picture is the right one. */
  @Activate
  @Modified
  void configure(Map<String, Object> properties) {
    if (turn.read(properties).isEmpty()) {
      log.note("The screen manager", status());
    }
    manager.start(turn.value().orElseGet(() -> ScreensSettings.turn(new Settings(Map.of()))));
  }

  @Deactivate
  void deactivate() {
    manager.close();
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addScreen")
  void addScreen(
      Screen screen, ServiceReference<Screen> reference, Map<String, Object> properties) {
    try {
      manager.put(reference, screen, properties);
      refusedScreens.remove(reference);
    } catch (IllegalArgumentException e) {
      refusedScreens.put(
          reference, "screen " + ServiceProperties.label(properties) + ": " + e.getMessage());
      log.note("The screen manager", status());
    }
  }

  void removeScreen(ServiceReference<Screen> reference) {
    Bundle app = reference.getBundle();
    refusedScreens.remove(reference);
    manager.remove(reference, app == null || app.getState() != Bundle.ACTIVE);
  }

  @Reference(
      cardinality = ReferenceCardinality.MULTIPLE,
      policy = ReferencePolicy.DYNAMIC,
      updated = "addDisplay")
  void addDisplay(Display display) {
    manager.put(display);
  }

  void removeDisplay(Display display) {
    manager.remove(display);
  }

  @Override
  public void onKey(KeyEvent event) {
    manager.onKey(event);
  }

  @Override
  public boolean isTakingSecret(String device) {
    return manager.isTakingSecret(device);
  }

  @Override
  public List<Report> reports() {
    Status status = status();
    return Stream.concat(
            manager.reports().stream(),
            Stream.of(turn.report(status, manager.describe(), Map.of())))
        .toList();
  }

  private Status status() {
    return Status.online("the screen manager")
        .with(turn.refusedEdit())
        .with(Problem.ofAll(ReasonCode.APP_FAILED, refusedScreens.values()));
  }
}
