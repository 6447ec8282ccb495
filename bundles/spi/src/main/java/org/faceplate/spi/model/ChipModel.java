package org.faceplate.spi.model;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.faceplate.api.ccb.Wiring;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** What all chips share: the bus interface, and for most the key read. For one thread at a time. */
@ConsumerType
public abstract class ChipModel {
  /** The address from which keys are read. */
  public static final int KEY_ADDRESS = 0x43;

  /** DO's output delay and its rise time, 1.5 us each. */
  private static final long DATA_OUT_NANOS = 3_000;

  private final String name;
  private final int address;
  private final Receiver receiver;
  private final @Nullable KeyScanner keys;
  private final Set<Wiring.Control> lowControls = EnumSet.noneOf(Wiring.Control.class);
  private Consumer<String> onViolation = unused -> {};
  private Runnable onLatch = () -> {};

  private boolean chipEnable;
  private boolean tookLastWrite;
  private boolean reading;
  private long output;
  private int outputBit;
  private long lastEdge;
  private long selectedAt;

  /**
   * Creates a model.
   *
   * @param minimumNanos the datasheet's shortest pulse, setup and hold time
   * @param keys its key matrix, or null
   */
  protected ChipModel(ChipSpec spec, int address, long minimumNanos, @Nullable KeyScanner keys) {
    this.name = spec.name().toUpperCase(Locale.ROOT);
    this.address = address;
    this.keys = keys;
    receiver = new Receiver(new Interface(), minimumNanos);
  }

  /** Returns what the chip drives. */
  public abstract ModelOutputs shown();

  /** Returns the chip to its state at power-on, with every memory full of ones. */
  public abstract void powerOn(long now);

  /** Makes it a chip that has been running with a blank glass, for captures that begin late. */
  public abstract void assumeRunning();

  /** Flips bits in its display memory. */
  public abstract void corrupt(Random random);

  /**
   * Returns whether the last transfer was the last part of a picture, as far as the chip can tell.
   */
  public abstract boolean endsPicture();

  /** Takes a payload that was sent to its address. */
  protected abstract void latch(byte[] payload, int bits, long now);

  /** Tells the key scanner what it may do, now that a control bit or a control pin has changed. */
  protected abstract void controlKeys(long now);

  /** Learns that a transfer to some address begins. */
  protected void transferBegins(int to, long now) {}

  /** Learns that INH or RES has moved. */
  protected void controlMoved(Wiring.Control line, boolean high, long now) {}

  /** Takes a payload that was sent to another address. */
  protected void overhear(int to, byte[] payload) {}

  /** Returns whether it must leave DO alone although it has keys to report. */
  protected boolean holdsRequestBack() {
    return false;
  }

  /** Returns the address to which it is written. */
  public final int address() {
    return address;
  }

  /** Returns its key matrix, if it has one. */
  public final Optional<KeyScanner> keys() {
    return Optional.ofNullable(keys);
  }

  /** Sets who is told of violations, and of each payload that it latches. */
  public final void listen(Consumer<String> violation, Runnable latch) {
    onViolation = violation;
    onLatch = latch;
  }

  /** Takes the levels of its bus pins; see {@link Receiver#pins}. */
  public final void pins(long now, boolean ce, boolean cl, boolean di, boolean heard) {
    chipEnable = ce;
    lastEdge = now;
    receiver.pins(now, ce, cl, di, heard);
  }

  /** Takes the levels at which a host opens its lines. */
  public final void rest(boolean cl, boolean di) {
    receiver.rest(cl, di);
  }

  /** Takes the level of INH or RES. */
  public final void control(Wiring.Control line, boolean high, long now) {
    if (high ? lowControls.remove(line) : lowControls.add(line)) {
      controlMoved(line, high, now);
      controlKeys(now);
      onLatch.run();
    }
  }

  /** Returns whether it pulls DO low. */
  public final boolean pullsDataOut(long now) {
    if (reading) {
      return outputBit < 0 || ((output >> outputBit) & 1) == 0;
    }
    return keys != null && !chipEnable && !holdsRequestBack() && keys.hasRequest(now);
  }

  /** Learns that the host samples DO. */
  public final void sampled(long now) {
    if (reading && now - lastEdge < DATA_OUT_NANOS) {
      violated("DO sampled " + (now - lastEdge) + " ns after an edge, under " + DATA_OUT_NANOS);
    }
  }

  /** Returns whether the host holds INH or RES low. */
  protected final boolean isLow(Wiring.Control line) {
    return lowControls.contains(line);
  }

  /** Returns whether the last payload to its address broke none of its rules. */
  public final boolean tookLastWrite() {
    return tookLastWrite;
  }

  /** Notes that the host has broken a rule of the datasheet. */
  protected final void violated(String rule) {
    tookLastWrite = false;
    onViolation.accept(name + ": " + rule);
  }

  /** Notes that the host was too slow, although what it sent was right. */
  final void late(String rule) {
    onViolation.accept(name + ": " + rule);
  }

  /** Returns when CE last rose. */
  final long selectedAt() {
    return selectedAt;
  }

  private final class Interface implements Receiver.Listener {
    @Override
    public void selected(int to, long now) {
      selectedAt = now;
      transferBegins(to, now);
      if (keys != null && to == KEY_ADDRESS) {
        if (!keys.hasRequest(now)) {
          violated("keys read while DO was high, which gives rubbish");
        }
        reading = true;
        output = keys.data();
        outputBit = -1;
      }
    }

    @Override
    public void clockFell() {
      outputBit = Math.min(outputBit + 1, Integer.SIZE);
    }

    @Override
    public void latched(int to, byte[] payload, int bits, long now) {
      if (reading && keys != null) {
        reading = false;
        if (bits != Integer.SIZE) {
          violated("a key read of " + bits + " clocks, not 32");
        }
        keys.acknowledge(now);
      } else if (to == address) {
        tookLastWrite = true;
        latch(payload, bits, now);
        controlKeys(now);
        onLatch.run();
      } else {
        overhear(to, payload);
      }
    }

    @Override
    public void violated(String rule) {
      ChipModel.this.violated(rule);
    }
  }
}
