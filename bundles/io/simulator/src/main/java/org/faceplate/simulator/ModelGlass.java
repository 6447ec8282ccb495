package org.faceplate.simulator;

import java.util.List;
import org.faceplate.api.runtime.Glass;
import org.faceplate.panel.internal.Panel;
import org.faceplate.panel.internal.Readback;
import org.faceplate.panel.internal.font.DotCell;
import org.faceplate.spi.chip.Frame;
import org.faceplate.spi.chip.Glyph;
import org.faceplate.spi.model.ModelOutputs;

/** What an operator sees of a model's outputs. */
public final class ModelGlass {
  private ModelGlass() {}

  /** Returns the glass on a panel. Characters from a chip's ROM get our drawing. */
  public static Glass of(ModelOutputs outputs, Panel panel) {
    Frame frame = outputs.frame();
    List<Glyph> drawn =
        frame.characters().stream()
            .map(glyph -> glyph.custom() ? glyph : DotCell.standard(glyph.codePoint()))
            .toList();
    return Readback.of(
        outputs.matrix().map(panel::with).orElse(panel),
        new Frame(frame.lit(), drawn, frame.highPorts()),
        outputs.litBits(),
        outputs.dark());
  }
}
