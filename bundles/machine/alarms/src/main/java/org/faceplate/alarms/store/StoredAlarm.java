package org.faceplate.alarms.store;

import org.faceplate.api.alarm.AlarmPriority;
import org.faceplate.api.alarm.AlarmState;

/**
 * What is stored of an alarm: enough to show it while its file is refused or gone.
 *
 * @param name its name in the gateway
 * @param key what its owner calls it. That is its name, unless another owner had that first
 */
public record StoredAlarm(
    String name,
    Owner owner,
    String key,
    String text,
    AlarmPriority priority,
    AlarmState state,
    boolean silenced,
    long occurrence) {}
