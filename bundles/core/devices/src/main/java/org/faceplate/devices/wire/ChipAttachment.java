package org.faceplate.devices.wire;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.faceplate.api.ccb.CcbBus;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Transfer;
import org.faceplate.api.runtime.Glass;
import org.faceplate.devices.picture.SentGlass;
import org.faceplate.devices.setup.BusFit;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.status.Status;
import org.jspecify.annotations.Nullable;

/**
 * What ties a device to its chip: the connection on the bus, the driver's painter on top of that,
 * and the duty to blank what they have shown. The life cycle changes it; any thread may read it.
 */
public final class ChipAttachment {
  private final DeviceParts parts;
  private volatile @Nullable DeviceConnection connection;
  private volatile @Nullable ChipPainter painter;

  /** How the chip was last driven, until it has been blanked. */
  private volatile @Nullable BusFit onGlass;

  private List<Long> memory = List.of();

  /** Creates one that is on no bus. */
  public ChipAttachment(DeviceParts parts) {
    this.parts = parts;
  }

  /**
   * Starts to draw. A connection that is open is kept if nothing but the driver has changed.
   *
   * @throws IllegalStateException if the chip's addresses are taken
   */
  public void start(Chip chip, BusFit fit, CcbBus bus) {
    DeviceConnection open = connection;
    if (open == null || !open.fit().isConnectedLike(fit)) {
      disconnect();
      BusFit before = onGlass;
      boolean sameChip =
          before != null
              && before.setup().isWiredLike(fit.setup())
              && before.setup().chip().equals(fit.setup().chip());
      open = new DeviceConnection(fit, bus, sameChip ? memory : List.of(), parts);
      connection = open;
    }
    onGlass = fit;
    ChipPainter fresh = new ChipPainter(chip, open, parts);
    painter = fresh;
    fresh.start();
  }

  /** Lets go of the driver, and stays on the bus. */
  public void stopPainter() {
    ChipPainter old = painter;
    painter = null;
    if (old != null) {
      old.stop();
    }
  }

  /** Leaves the bus, and the glass as it is. */
  public void disconnect() {
    stopPainter();
    DeviceConnection old = connection;
    connection = null;
    if (old != null) {
      old.close();
      memory = old.memory();
    }
  }

  /** Blanks the glass and drives the outputs low, with no driver. Call it when disconnected. */
  public void blank(CcbBus bus) {
    BusFit fit = onGlass;
    if (fit == null || fit.setup().keepOnStop()) {
      return;
    }
    // What was taken down for a model, or for three lines, may be wrong for another wiring.
    if (bus.wiring().simulated() != fit.wiring().simulated()
        || bus.wiring().dataOut() != fit.wiring().dataOut()) {
      onGlass = null;
      return;
    }
    try {
      bus.claim(fit.setup().name(), fit.addresses()).closeAfter(wire -> stop(fit, wire));
    } catch (IllegalStateException anotherDeviceHasTheChip) {
      onGlass = null;
    }
  }

  /** Returns whether the glass may show something that should be blanked once nothing drives it. */
  public boolean owesBlank() {
    BusFit fit = onGlass;
    return fit != null && !fit.setup().keepOnStop();
  }

  /** Returns whether it has its addresses on a bus. */
  public boolean isConnected() {
    return connection != null;
  }

  /** Returns whether the present driver has got a picture onto the wire. */
  public boolean hasDrawn() {
    return painter().filter(ChipPainter::hasDrawn).isPresent();
  }

  /** Returns whether the driver has thrown or hangs, and tells the one or the other. */
  public boolean hasPainterFailed(Consumer<Throwable> threw, Runnable hung) {
    Optional<Throwable> thrown = painter().flatMap(ChipPainter::failure);
    boolean isHung = painter().filter(ChipPainter::isHung).isPresent();
    if (thrown.isPresent()) {
      threw.accept(thrown.get());
    } else if (isHung) {
      hung.run();
    }
    return thrown.isPresent() || isHung;
  }

  /** Returns whether the driver or the bus has stopped getting on. */
  public boolean isStuck() {
    return painter()
            .filter(present -> present.isHung() || present.failure().isPresent())
            .isPresent()
        || connection().flatMap(DeviceConnection::stalled).isPresent();
  }

  /** Fails the promises that wait for a bus whose lines hang. */
  public void failIfStalled() {
    connection()
        .ifPresent(
            open ->
                open.stalled()
                    .ifPresent(
                        stalled -> {
                          String why =
                              open.fit().setup().name() + " is offline: " + open.status().reason();
                          stalled.batch().fail(why);
                          parts.picture().take().fail(why);
                        }));
  }

  /** Returns its status, if it is on a bus. */
  public Optional<Status> status() {
    return connection().map(DeviceConnection::status);
  }

  /** Returns how it fits its bus, if it is on one. */
  public Optional<BusFit> fit() {
    return connection().map(unused -> onGlass);
  }

  /** Returns the glass as last sent, if anything was. */
  public Optional<Glass> sent() {
    return connection()
        .flatMap(
            open ->
                open.sent()
                    .map(
                        picture ->
                            picture.isSecret()
                                ? SentGlass.concealed(open.fit().setup(), picture.state())
                                : SentGlass.of(open.fit().setup(), picture.state())));
  }

  /** Names the bits of a transfer; empty if it is not this device's. */
  public String explain(Transfer transfer) {
    BusFit fit = fit().orElse(null);
    if (fit == null || !fit.addresses().contains(transfer.address())) {
      return "";
    }
    if (transfer.read()) {
      long bits = KeyReader.keyData(transfer.bytes(), fit.wiring().clockRestsHigh());
      return IntStream.rangeClosed(1, 31)
          .filter(bit -> ((bits >> (bit - 1)) & 1) != 0)
          .mapToObj(bit -> bit == 31 ? "SA" : fit.setup().panel().key(bit).name())
          .collect(joining(" ", "keys: ", ""));
    }
    if (transfer.address() == fit.setup().address()) {
      return painter().map(present -> present.explain(transfer.bytes())).orElse("");
    }
    return fit.threeLine()
        .map(
            commands ->
                commands.start().payload().equals(transfer.payload())
                    ? "start command"
                    : "stop command")
        .orElse("");
  }

  private void stop(BusFit fit, CcbWire wire) {
    memory = List.of();
    try {
      StepPlayer.play(
          fit.stop(),
          fit.setup().address(),
          StepPlayer.adapt(fit, wire),
          unbroken -> parts.counters().transfers.incrementAndGet());
      onGlass = null;
    } catch (IOException e) {
      parts.counters().failures.incrementAndGet();
    }
  }

  private Optional<ChipPainter> painter() {
    return Optional.ofNullable(painter);
  }

  private Optional<DeviceConnection> connection() {
    return Optional.ofNullable(connection);
  }
}
