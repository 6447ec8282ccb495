package example.driver;

import java.util.List;
import java.util.Map;
import org.faceplate.spi.layout.LayoutRules;
import org.faceplate.spi.model.ChipModel;
import org.faceplate.spi.model.ChipModelFactory;
import org.faceplate.spi.model.ChipSpec;
import org.faceplate.spi.model.SegmentModel;
import org.faceplate.spi.settings.Refusal;
import org.osgi.service.component.annotations.Component;

/** Offers the EX100 to simulated buses and to {@code decode}. */
@Component
public final class Ex100Models implements ChipModelFactory {
  @Override
  public List<String> chips() {
    return List.of("ex100");
  }

  @Override
  public ChipModel create(ChipSpec spec) throws Refusal {
    return new Model(spec);
  }

  /** It shares nothing with the driver, so that a misreading in one shows against the other. */
  private static final class Model extends SegmentModel {
    Model(ChipSpec spec) throws Refusal {
      super(
          spec,
          0x45,
          160,
          null,
          new Duty(4, LayoutRules.of(32, "P0 CU SC BU"), "D1-D32 0 0 0 0 P0 CU SC BU"));
    }

    @Override
    protected int ports() {
      return number("P0", "0=0 1=1");
    }

    @Override
    protected boolean asleep() {
      return bit("BU");
    }

    @Override
    protected Map<String, String> controls() {
      return Map.of("low.current", lookUp("CU", "0=false 1=true"));
    }
  }
}
