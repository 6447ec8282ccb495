package org.faceplate.demo;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledExecutorService;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.ConfigurationPolicy;
import org.osgi.service.component.annotations.Deactivate;

/**
 * The machine: water that a thermostat keeps near a setpoint. It is made up, and runs by itself.
 */
@Component(
    service = Boiler.class,
    immediate = true,
    configurationPid = "org.faceplate.demo",
    configurationPolicy = ConfigurationPolicy.REQUIRE)
public final class Boiler {
  static final double LOWEST = 30;
  static final double HIGHEST = 85;
  static final double LIMIT = 90;

  private final ScheduledExecutorService clock = Executors.newSingleThreadScheduledExecutor();
  private final List<Runnable> watchers = new CopyOnWriteArrayList<>();
  private final Future<?> ticking = clock.scheduleAtFixedRate(this::tick, 500, 500, MILLISECONDS);

  private double celsius = 59;
  private double setpoint = 60;
  private boolean burning;
  private boolean thermostatStuck;
  private boolean lightOn = true;

  @Deactivate
  void stop() {
    ticking.cancel(false);
    clock.shutdown();
  }

  void watch(Runnable watcher) {
    watchers.add(watcher);
  }

  synchronized double celsius() {
    return celsius;
  }

  synchronized double setpoint() {
    return setpoint;
  }

  synchronized void setSetpoint(double wanted) {
    setpoint = Math.max(LOWEST, Math.min(HIGHEST, wanted));
  }

  synchronized boolean isBurning() {
    return burning;
  }

  synchronized boolean isLightOn() {
    return lightOn;
  }

  synchronized void toggleLight() {
    lightOn = !lightOn;
  }

  /** Lets the water overheat, until the safety limiter cuts in. */
  synchronized void jamThermostat() {
    thermostatStuck = true;
  }

  void tick() {
    synchronized (this) {
      thermostatStuck &= celsius < LIMIT + 2;
      burning = thermostatStuck || celsius < setpoint + (burning ? 1 : -1);
      celsius +=
          thermostatStuck ? 4 : (burning ? 0.2 : -0.1) - Math.max(0, celsius - setpoint - 2) / 20;
    }
    watchers.forEach(Runnable::run);
  }
}
