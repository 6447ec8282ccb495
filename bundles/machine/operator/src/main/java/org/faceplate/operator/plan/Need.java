package org.faceplate.operator.plan;

import java.util.Locale;
import java.util.Set;
import org.faceplate.api.display.Face;
import org.faceplate.api.display.Picture;
import org.faceplate.spi.settings.Settings;

/** A part that a file expects of its panels, by its name as a panel table spells it. */
public record Need(Part part, String name) {
  /** The kinds of part. */
  public enum Part {
    ICON,
    OUTPUT,
    BAR,
    FIELD,
    KEY;

    /** Returns a panel's parts of this kind. */
    public Set<String> of(Face face) {
      return switch (this) {
        case ICON -> face.icons();
        case OUTPUT -> face.outputs();
        case BAR -> face.bars().keySet();
        case FIELD -> face.fields().keySet();
        case KEY -> face.keys();
      };
    }

    /** Returns it as a noun. */
    public String noun() {
      return name().toLowerCase(Locale.ROOT);
    }

    /** Tables take a name in any case, and with a space for an underscore. */
    String spell(String typed) {
      String upper =
          java.text.Normalizer.normalize(typed.strip(), java.text.Normalizer.Form.NFC)
              .replaceAll("\\s+", "_")
              .toUpperCase(Locale.ROOT);
      return this == BAR || this == FIELD ? upper.toLowerCase(Locale.ROOT) : upper;
    }
  }

  /** Returns whether a panel has it. */
  public boolean isMetBy(Face face) {
    return (part == Part.FIELD && name.equals(Picture.MAIN))
        ? !face.fields().isEmpty()
        : part.of(face).contains(name);
  }

  /** Says that some panels lack it, with the cure. */
  public String lackedBy(String devices, Set<String> known) {
    return "the table of %s has no %s %s; %s%s"
        .formatted(
            devices,
            part.noun(),
            name,
            known.isEmpty()
                ? "add it there"
                : "add it there, or use " + Settings.alternatives(known),
            part == Part.KEY && !known.isEmpty() ? " in the section keys" : "");
  }
}
