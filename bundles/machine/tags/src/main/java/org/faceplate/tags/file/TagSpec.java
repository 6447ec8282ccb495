package org.faceplate.tags.file;

import java.time.Duration;
import java.util.Optional;
import org.faceplate.api.tag.TagInfo;
import org.faceplate.tags.value.Conversion;

/**
 * A tag as its file declares it. It holds nothing of a plug-in's.
 *
 * @param address as it goes on the wire
 * @param stale after how long a value is too old; empty for a kept one
 * @param keep a kept tag's value until it is first written
 */
public record TagSpec(
    TagInfo info,
    Conversion conversion,
    String address,
    Optional<Duration> stale,
    Optional<Duration> heartbeat,
    Optional<Object> keep,
    int line) {}
