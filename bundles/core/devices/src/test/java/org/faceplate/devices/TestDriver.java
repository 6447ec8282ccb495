package org.faceplate.devices;

import java.util.List;
import java.util.Optional;
import org.faceplate.api.ccb.Wiring;
import org.faceplate.driver.lc75854.Lc75854Driver;
import org.faceplate.spi.chip.Board;
import org.faceplate.spi.chip.Chip;
import org.faceplate.spi.chip.ChipDriver;
import org.faceplate.spi.chip.ChipState;
import org.faceplate.spi.chip.ChipWriter;
import org.faceplate.spi.chip.Evidence;
import org.faceplate.spi.chip.KeyScan;
import org.faceplate.spi.chip.PinPlan;
import org.faceplate.spi.settings.Refusal;
import org.faceplate.spi.settings.Setting;

/** The LC75854's driver, with a way to misbehave. */
final class TestDriver implements ChipDriver {
  static final String PID = "faceplate.lc75854";

  private final ChipDriver real = new Lc75854Driver();
  volatile Runnable onBuild = () -> {};
  volatile boolean refusesEveryBus;
  volatile boolean throwsAtHalfBias;

  /** It runs for each picture, but not for the stop that is taken down as the chip is built. */
  volatile Runnable onDraw = () -> {};

  @Override
  public String pid() {
    return PID;
  }

  @Override
  public String title() {
    return real.title();
  }

  @Override
  public List<Setting<?>> settings() {
    return real.settings();
  }

  @Override
  public List<String> chips() {
    return real.chips();
  }

  @Override
  public Chip configure(Board board) {
    onBuild.run();
    Chip chip = real.configure(board);
    boolean fails = throwsAtHalfBias && board.halfBias();
    return new Chip() {
      @Override
      public int address() {
        return chip.address();
      }

      @Override
      public PinPlan pins() {
        return chip.pins();
      }

      @Override
      public Optional<KeyScan> keyScan() {
        return chip.keyScan();
      }

      @Override
      public boolean hasContrast() {
        return false;
      }

      @Override
      public Evidence evidence(Wiring wiring) throws Refusal {
        if (refusesEveryBus) {
          throw new Refusal("only a guess");
        }
        return chip.evidence(wiring);
      }

      @Override
      @SuppressWarnings("ReferenceEquality")
      public ChipWriter writer(List<Long> memory) {
        ChipWriter writer = chip.writer(memory);
        return (port, state, everything) -> {
          if (state != ChipState.STOPPED) {
            onDraw.run();
            if (fails) {
              throw new IllegalStateException("no such bias");
            }
          }
          writer.write(port, state, everything);
        };
      }
    };
  }

  static Runnable throwing(Error error) {
    return () -> {
      throw error;
    };
  }
}
