package org.faceplate.transport;

import java.io.IOException;
import java.util.BitSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.faceplate.api.ccb.CcbWire;
import org.faceplate.api.ccb.Wiring;

/** The wire as one driver may use it: its own addresses, during its own turn. */
final class ClaimedWire implements CcbWire {
  private final Framer framer;
  private final BitSet addresses = new BitSet();
  private final BooleanSupplier hasTurn;

  ClaimedWire(Framer framer, Set<Integer> addresses, BooleanSupplier hasTurn) {
    this.framer = framer;
    this.hasTurn = hasTurn;
    addresses.forEach(this.addresses::set);
  }

  @Override
  public void write(int address, byte[] payload) throws IOException {
    framerFor(address).write(address, payload);
  }

  @Override
  public byte[] read(int address, int length) throws IOException {
    return framerFor(address).read(address, length);
  }

  @Override
  public boolean isDataOutLow() throws IOException {
    return framer().isDataOutLow();
  }

  @Override
  public void setControl(Wiring.Control line, boolean high) throws IOException {
    framer().setControl(line, high);
  }

  @Override
  public void rest(long nanos) {
    framer().rest(nanos);
  }

  @Override
  public void conceal() {
    framer().conceal(true);
  }

  private Framer framerFor(int address) {
    if (!addresses.get(address)) {
      throw new IllegalStateException(String.format("address %02XH was not claimed", address));
    }
    return framer();
  }

  private Framer framer() {
    if (!hasTurn.getAsBoolean()) {
      throw new IllegalStateException("the wire was used outside its task");
    }
    return framer;
  }
}
