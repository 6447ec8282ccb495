package org.faceplate.devices.wire;

import java.io.IOException;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.spi.chip.ThreeLineCommands;

/** A wire on which DI and DO are one, so that the chip must be told when to let go of it. */
record ThreeLineWire(CcbWire wire, ThreeLineCommands commands) implements CcbWire {
  @Override
  public void write(int address, byte[] payload) throws IOException {
    wire.write(ThreeLineCommands.ADDRESS, commands.start().bytes());
    wire.write(address, payload);
    wire.write(ThreeLineCommands.ADDRESS, commands.stop().bytes());
  }

  /** A key read counts as the stop command. */
  @Override
  public byte[] read(int address, int length) throws IOException {
    wire.write(ThreeLineCommands.ADDRESS, commands.start().bytes());
    return wire.read(address, length);
  }

  @Override
  public boolean isDataOutLow() throws IOException {
    return wire.isDataOutLow();
  }

  @Override
  public void setControl(Wiring.Control line, boolean high) throws IOException {
    wire.setControl(line, high);
  }

  @Override
  public void conceal() {
    wire.conceal();
  }

  @Override
  public void rest(long nanos) {
    wire.rest(nanos);
  }
}
