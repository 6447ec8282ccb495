package org.faceplate.api.display;

import java.util.List;
import java.util.Set;
import org.osgi.annotation.versioning.ProviderType;
import org.osgi.util.promise.Promise;

/**
 * The glass by the chip's display bits, D1 upwards, with no need for a panel table. On a dot matrix
 * the bits are the accessory segments.
 */
@ProviderType
public interface RawSegments extends Capability {
  /**
   * Where one display bit comes out.
   *
   * @param bit 1 for D1
   * @param pin 7 for S7
   * @param common 2 for COM2; 0 for an accessory segment
   */
  record Segment(int bit, int pin, int common) {}

  /** Returns the bits whose pins drive the glass, and are not outputs or key rows. */
  List<Segment> segments();

  /**
   * Replaces the picture with exactly these display bits, until the next update. The first bit of a
   * pin that is an output drives that output high meanwhile.
   */
  Promise<Void> show(Set<Integer> bits);

  /**
   * Shows these bits in front of the picture, which apps may go on updating. It ends with {@link
   * #uncover}, or by itself ten minutes after the last call.
   */
  Promise<Void> cover(Set<Integer> bits);

  /** Covers the picture with every segment and dot lit. Outputs stay as they are. */
  Promise<Void> lampTest();

  /** Shows the picture again. */
  Promise<Void> uncover();
}
