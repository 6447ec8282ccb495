package org.faceplate.api.alarm;

import java.util.Optional;

/**
 * An alarm at one moment.
 *
 * @param name its name, which is the same in the whole gateway
 * @param text what the operator reads
 * @param priority how urgent it is
 * @param state where it is in its life
 * @param unknown whether its condition cannot be judged now, so that its state is held
 * @param silenced whether the buzzer was silenced after it was last raised
 * @param occurrence the journal's sequence number of its last raising; it may be 0 while NORMAL
 * @param file the NAME of the {@code NAME.hmi.yaml} that declares it; empty for an app's alarm, and
 *     for one whose declaration has gone
 */
public record Alarm(
    String name,
    String text,
    AlarmPriority priority,
    AlarmState state,
    boolean unknown,
    boolean silenced,
    long occurrence,
    Optional<String> file) {}
